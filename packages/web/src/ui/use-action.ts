import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useRef } from "react";
import { type Question, useConfirm } from "./confirm.tsx";
import { toast } from "./toast.tsx";

export interface ActionOptions<Input, Result> {
  /** Asked first. Anything destructive needs one. */
  confirm?: Question | ((input: Input) => Question | undefined);
  /** The toast for when it worked. */
  success?: string | ((result: Result, input: Input) => string);
  /** What to load again afterwards, by the first part of its query key: `["GET /admin/keys"]`. */
  refresh?: string[];
  onSuccess?: (result: Result, input: Input) => void;
  /** The caller shows `error` itself, so there is no toast for it. */
  inline?: boolean;
}

export interface Action<Input, Result> {
  run(input: Input): void;
  busy: boolean;
  /** What it is busy with, to tell one row's button from the others'. */
  input: Input | undefined;
  result: Result | undefined;
  error: Error | null;
}

/** Something that a person does: it runs once however often they press, and says how it went. */
export function useAction<Input = void, Result = unknown>(
  act: (input: Input) => Promise<Result>,
  { confirm, success, refresh = [], onSuccess, inline }: ActionOptions<Input, Result> = {},
): Action<Input, Result> {
  const queries = useQueryClient();
  const ask = useConfirm();
  // Two quick presses can both land before a button turns busy, and the second's refusal would hide the first's result.
  const running = useRef(new Set<string>());
  const { mutateAsync, isPending, variables, data, error } = useMutation({
    mutationFn: (input: Input) => act(input),
    // Passwords and keys pass through here.
    gcTime: 0,
    async onSuccess(result, input) {
      if (success) toast(typeof success === "string" ? success : success(result, input));
      onSuccess?.(result, input);
      await Promise.all(refresh.map((route) => queries.invalidateQueries({ queryKey: [route] })));
    },
    onError: ({ message }) => inline || toast(message, "danger"),
  });

  async function run(input: Input): Promise<void> {
    const identity = JSON.stringify([input]);
    if (running.current.has(identity)) return;
    running.current.add(identity);
    const question = typeof confirm === "function" ? confirm(input) : confirm;
    // A failure has been shown by then.
    if (!question || (await ask(question))) await mutateAsync(input).catch(() => {});
    // Not before the page has been drawn again, with the result in place of the button.
    setTimeout(() => running.current.delete(identity));
  }

  return { run, busy: isPending, input: isPending ? variables : undefined, result: data, error };
}
