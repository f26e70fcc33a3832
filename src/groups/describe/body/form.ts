import type { Markers } from '../../../markdown/markers.js';
import { Form } from '../../../markdown/template/form.js';
import type { DescribeSettings } from '../settings.js';

/** What a body is read against. */
export interface Backdrop {
  readonly settings: DescribeSettings;
  /** What an empty body starts from. */
  readonly template: string | undefined;
  /** Every template that the body may have started from. */
  readonly templates: readonly string[];
  /** The sections that `body.required` names, which no template need have. */
  readonly required: readonly string[];
}

/** The name in the markers of a body that was supplied whole. */
export const WHOLE_BODY = 'body';

/** The form to write in. Each supplied text is one block, so that nothing is put inside it. */
export function formOf(body: string, markers: Markers, { templates, settings }: Backdrop): Form {
  const sealed = markers.supplied.map((text) => ({ ...text, intact: true }));
  const replacesTemplate = sealed.some(({ name }) => name === WHOLE_BODY);
  return new Form(
    body,
    [...markers.regions, ...sealed],
    replacesTemplate ? [] : templates,
    settings,
  );
}
