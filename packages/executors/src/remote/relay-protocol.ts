// E2B drops what a process prints while nobody listens, and a request that failed may still have arrived. So a
// relay stands before the supervisor, and both directions are cut into frames that are numbered from 0.
//
// To the relay:   `<number> <frames received> <1 to have the others again, or 0> <length>\n<bytes>`
//                 A frame whose number it has seen is ignored, so a request can be repeated.
// From the relay: `#<number> <bytes in base64>\n`, which it keeps until the host has confirmed it.
//                 The end of a frame, as a new stream may begin with, has no `#`. An empty line is a heartbeat.
//
// programs/python_relay.py has the same two figures.

/** How many frames the relay keeps before it makes the supervisor wait. */
export const WINDOW = 64;
/** How often the relay shows that the stream is alive. */
export const HEARTBEAT_MS = 1000;
