import type { ReactNode } from 'react';

interface FormProps<Name extends string> {
  /** Receives the text of each named control. */
  onSubmit(values: Record<Name, string>, form: HTMLFormElement): void;
  /** Replaces the default layout, a column. */
  className?: string;
  children: ReactNode;
}

export function Form<Name extends string>(props: FormProps<Name>): ReactNode {
  return (
    <form
      // Sent before the page's script has loaded, a password must not end up in the URL.
      method="dialog"
      className={props.className ?? 'flex flex-col gap-4'}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        props.onSubmit(Object.fromEntries(new FormData(form)) as Record<Name, string>, form);
      }}
    >
      {props.children}
    </form>
  );
}
