import type { Runtime } from '../../platform/runtime.ts';
import { isPartner } from '../../platform/tokens/caller.ts';
import type { SearchListener } from '../catalog/api.ts';
import { createEventBuffer, type EventBuffer } from './events/event-buffer.ts';
import { writeEvents } from './events/write-events.ts';
import { eventsOfSearch } from './searches/search-events.ts';
import { loadTrackingSettings, type TrackingSettings } from './settings.ts';

/** Collects events in one process. The catalog's process has one too, for its searches. */
export interface Tracker {
  settings: TrackingSettings;
  buffer: EventBuffer;
  onSearch: SearchListener;
}

export function createTracker({ db, shop, log }: Runtime): Tracker {
  const settings = loadTrackingSettings(shop);
  const buffer = createEventBuffer((rows) => writeEvents(db, rows), log);
  return {
    settings,
    buffer,
    onSearch(caller, search) {
      if (!settings.trackSearches || isPartner(caller.subject)) return;
      buffer.add(caller, eventsOfSearch(search));
    },
  };
}
