/** What is known of a branch that the local one tracks under another name. */
export interface Evidence {
  /** The name that `push.default` asks for, if it asks. */
  readonly pushDefault?: 'own' | 'tracked';
  /** Its open pull request, else its newest. */
  readonly pull?: 'open' | 'finished';
  /** The user opened its pull request or, where no person did, wrote all of its commits. */
  readonly isUsers: boolean;
  /** It holds a commit that was made on the local branch. */
  readonly wasPushedTo: boolean;
  /** The local branch once had its name. */
  readonly wasRenamed: boolean;
  /** The local branch adds something to it. */
  readonly hasMore: boolean;
}

/**
 * Git tracks in the same way a branch's copy on the remote (`same`) and the branch that it was cut
 * from (`other`). A wrong guess puts commits on the parent or opens a second pull request, and
 * neither can be taken back.
 */
export function kinshipOf(evidence: Evidence): 'same' | 'other' | 'unclear' {
  const { pushDefault, pull, isUsers, wasPushedTo, wasRenamed, hasMore } = evidence;
  if (pushDefault === 'own' || pull === 'finished') return 'other';
  if (!isUsers) return wasPushedTo ? 'unclear' : 'other';
  if (pushDefault === 'tracked') return 'same';
  // Until a pull request holds on to the old name, to rename a branch is to choose the new one.
  if (wasRenamed) return pull === 'open' ? 'same' : 'other';
  return wasPushedTo || !hasMore ? 'same' : 'unclear';
}
