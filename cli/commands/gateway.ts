import { z } from 'zod';
import { remoteSource } from '../../gateway/federation/remote-source.ts';
import { defaultSubgraphUrl } from '../../platform/graphql/addresses.ts';
import { subgraphNames, type SubgraphName } from '../../platform/graphql/sdl.ts';
import { httpUrlSetting, readEnvironment, type Settings } from '../../platform/settings.ts';
import { serveGateway } from '../serve-gateway.ts';

function urlOf(name: SubgraphName): string {
  const variable = `${name.toUpperCase()}_URL`;
  const given = readEnvironment(z.object({ [variable]: httpUrlSetting.optional() }));
  return given[variable] ?? defaultSubgraphUrl(name);
}

export async function gateway(settings: Settings): Promise<void> {
  const sources = new Map(subgraphNames.map((name) => [name, remoteSource(urlOf(name))]));
  await serveGateway(settings, () => sources);
}
