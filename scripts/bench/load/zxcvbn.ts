import zxcvbn from 'zxcvbn';

export function load(): (password: string) => number {
  return (password) => zxcvbn(password).score;
}
