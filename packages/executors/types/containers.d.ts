/** The programs that run inside a container. */
declare const programs: Record<"javascript" | "python", { relay: string; supervisor: string; guest: string }>;
export default programs;
