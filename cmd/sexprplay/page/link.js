// Keeps a program in the address, as #lang=l3&dialect=scheme&src=...

// readLink returns null if the address holds no program. URLSearchParams will not
// do: it takes each + for a space.
export function readLink(hash) {
  const fields = {};
  for (const field of hash.slice(1).split(/&(?=(?:lang|dialect|src)=)/)) {
    const [name] = field.split("=", 1);
    fields[name] = decode(field.slice(name.length + 1));
  }
  if (fields.src === undefined && fields.lang === undefined) return null;
  return { language: fields.lang?.toLowerCase() || "l3", dialect: fields.dialect ?? "", text: fields.src ?? "" };
}

export function writeLink({ language, dialect, text }) {
  return `#lang=${language}${dialect && `&dialect=${dialect}`}&src=${encode(text)}`;
}

// A stray % stays as it is, and bytes that are not UTF-8 become U+FFFD.
function decode(text) {
  const bytes = (run) => Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16));
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes(run)));
}

// Brackets are encoded too, since mail and chat programs drop them from the end of a link.
function encode(text) {
  const escape = (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return text.replace(/[^\w-]+/g, (run) => Array.from(new TextEncoder().encode(run), escape).join(""));
}
