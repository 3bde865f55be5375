/** The next message from a child process. */
export function answerOf(child) {
  return new Promise((resolve, reject) => {
    const ended = (code) => reject(new Error(`${child.spawnargs.join(' ')} ended with ${code}`));
    child.once('exit', ended).once('message', ({ value, error }) => {
      child.off('exit', ended);
      if (error) reject(new Error(error));
      else resolve(value);
    });
  });
}

/** Runs one of the child's `actions`. One at a time: answers are not labelled. */
export function asker(child) {
  return (name, input?) => {
    child.send({ name, input });
    return answerOf(child);
  };
}
