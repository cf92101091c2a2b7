import { createBirpc } from 'birpc';
import type { HostFunctions, WindowFunctions } from '../../electron/bridge';
import { LANGUAGE } from '../language';
import { t } from '../shell/messages';

/** Connects a browser to the loopback host. After a break, the next call connects again. */
export function connectBySocket(window: WindowFunctions): Pick<HostFunctions, 'call'> {
  let connection: Promise<{ host: HostFunctions }> | undefined;

  function connect(): Promise<{ host: HostFunctions }> {
    const socket = new WebSocket(new URL('socket', location.href.replace(/^http/, 'ws')));
    const host = createBirpc<HostFunctions, WindowFunctions>(window, {
      post: (message) => socket.send(message),
      on: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
      serialize: JSON.stringify,
      deserialize: JSON.parse,
      timeout: -1,
    });
    return new Promise((resolve, reject) => {
      socket.addEventListener('open', () => host.speak(LANGUAGE).then(() => resolve({ host }), reject));
      socket.addEventListener('close', () => {
        const failure = new Error(t('disconnected'));
        connection = undefined;
        host.$close(failure);
        reject(failure);
      });
    });
  }

  return {
    async call(method, args) {
      connection ??= connect();
      return (await connection).host.call(method, args);
    },
  };
}
