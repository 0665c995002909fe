// Keep in the browser what the server has not confirmed. Storage may be switched off, or full.

function safely(work) {
  try {
    return work();
  } catch {
    return null;
  }
}

// Return the backup with a given name. `name` is a function, since the name may change while the page is open.
export const backupUnder = (name) => ({
  read: () => safely(() => JSON.parse(localStorage.getItem(`epura-${name()}`))),
  write: (content) => safely(() => localStorage.setItem(`epura-${name()}`, JSON.stringify(content))),
  clear: () => safely(() => localStorage.removeItem(`epura-${name()}`)),
});

// Return the contents of all backups whose names begin with `prefix`.
export function backupsFrom(prefix) {
  const backups = safely(() => {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(`epura-${prefix}`));
    return keys.map((key) => JSON.parse(localStorage.getItem(key)));
  });
  return backups ?? [];
}
