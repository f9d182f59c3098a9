import { expect, it, vi } from "vitest";
import { lazily } from "./lazily";

it("loads nothing until it is asked, and then only once", async () => {
  const load = vi.fn(async () => ({ value: 1 }));
  const get = lazily(load);
  expect(load).not.toHaveBeenCalled();
  expect(await get()).toBe(await get());
  expect(load).toHaveBeenCalledOnce();
});

it("tries again after a load that failed", async () => {
  const get = lazily(vi.fn().mockRejectedValueOnce(new Error("No file.")).mockResolvedValue({ value: 1 }));
  await expect(get()).rejects.toThrow("No file.");
  expect(await get()).toEqual({ value: 1 });
});
