import type { DesktopBridge, HostFunctions } from '../../electron/bridge';

/** Missing in a browser. */
export const desktop: DesktopBridge | undefined = (window as { desktop?: DesktopBridge }).desktop;

export function overBridge(bridge: DesktopBridge): Pick<HostFunctions, 'call'> {
  return { call: async (method, args) => JSON.parse(await bridge.call(method, args)) };
}
