import type { Service, ServiceEvents } from '../../engine/node/service/service';
import { LANGUAGE } from '../language';
import { desktop, overBridge } from './desktop';
import { connectBySocket } from './socket';

const events = new EventTarget();

function event(name: string, args: unknown[]): void {
  events.dispatchEvent(new CustomEvent(name, { detail: args }));
}

desktop?.onEvent(event);
// The host takes messages in the order in which they are sent, so no call needs to wait for this.
void desktop?.speak(LANGUAGE);
const host = desktop ? overBridge(desktop) : connectBySocket({ event });

async function call(method: string, args: unknown[]): Promise<unknown> {
  const reply = await host.call(method, args);
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.value;
}

/** The engine, over IPC or a socket. A method added to `Service` needs nothing here. */
export const service = new Proxy(
  {},
  {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        call(method, args),
  },
) as Service;

/** Returns a function that stops listening. */
export function onServiceEvent<Name extends keyof ServiceEvents>(
  name: Name,
  listener: (...args: Parameters<ServiceEvents[Name]>) => void,
): () => void {
  const receive = (received: Event): void => listener(...(received as CustomEvent).detail);
  events.addEventListener(name, receive);
  return () => events.removeEventListener(name, receive);
}
