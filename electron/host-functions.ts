import { causeOf } from '../engine/node/failure';
import type { RunningService } from '../engine/node/service/host';
import { messages } from '../engine/node/service/messages';
import { localeOf } from '../engine/node/system-locale';
import type { HostFunctions } from './bridge';

/** What both hosts do for a page. Nothing that it sends is trusted; the service checks each method's arguments. */
export function hostFunctions(service: RunningService): HostFunctions {
  return {
    async speak(tag: unknown) {
      const locale = typeof tag === 'string' && localeOf(tag);
      if (locale) service.speak(locale);
    },
    async call(method: unknown, args: unknown) {
      if (typeof method !== 'string' || !Array.isArray(args)) {
        return { failure: messages.malformedCall };
      }
      try {
        return { value: await service.call(method, args) };
      } catch (error) {
        return { failure: causeOf(error) };
      }
    },
  };
}
