// Registry values as Windows' API hands them over.
export const dword = (name: string, value: number) => {
  const data = Buffer.alloc(4);
  data.writeUInt32LE(value);
  return { name, type: 4, data };
};

export const text = (name: string, value: string) => ({
  name,
  type: 1,
  data: Buffer.from(`${value}\0`, 'utf16le'),
});

export const lines = (name: string, values: string[]) => ({
  ...text(name, values.map((value) => `${value}\0`).join('')),
  type: 7,
});
