// For browsers too. Only workerd has its own.

/**
 * What the runtime allows of `memoryMb`. The engine's addresses are 32 bits wide, and a value needs room beside the
 * heap on its way in.
 */
export const MEMORY = { usual: 512, most: 1536 };
