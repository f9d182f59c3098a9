import { createRequire } from "node:module";

/** The path of a file that ships in the package, by its name in `imports`. A bundler leaves such files behind. */
export function ownFile(name: `#${string}`, from: string): string {
  try {
    return createRequire(from).resolve(name);
  } catch (cause) {
    throw new Error(
      'smolact cannot find its own files. If your app is bundled, mark "smolact" as external: --external:smolact for esbuild, serverExternalPackages for Next.js.',
      { cause },
    );
  }
}
