/** Where GitHub looks for a pull request template, in its order of precedence. */
export const TEMPLATE_FOLDERS = ['.github/', '', 'docs/'];

export const TEMPLATE_NAME = /^pull_request_template(?:\.(?:md|markdown|txt))?$/i;
