import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ClipboardService } from '../../../src/main/desktop/clipboard-service';

const SECRET = 'Kx7mQp2vRt9w';
const seconds = (count: number) => vi.advanceTimersByTimeAsync(count * 1000);

function setUp({ marksSecrets = true } = {}) {
  const board = { text: '' };
  const put = async (text: string) => void (board.text = text);
  const system = {
    isReachable: vi.fn(() => true),
    read: vi.fn(async () => board.text),
    write: vi.fn(put),
    writeSecret: vi.fn((text: string) => put(text).then(() => marksSecrets)),
    clear: vi.fn(() => put('')),
    dropSelection: vi.fn(async () => undefined),
  };
  return { board, system, service: new ClipboardService(system, () => undefined) };
}

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

it('counts down 30 seconds, clears, says so, and then leaves no timer running', async () => {
  const { service, board, system } = setUp();
  await service.copySecret(SECRET);
  expect(service.state).toEqual({ phase: 'holding', clearsAt: 30_000, mayBeInHistory: false });
  await seconds(29);
  expect(board.text).toBe(SECRET);
  await seconds(1);
  expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
  expect(system.dropSelection).toHaveBeenCalledWith(SECRET);
  await seconds(5);
  expect([service.state.phase, vi.getTimerCount()]).toEqual(['idle', 0]);
});

it('warns where a clipboard history cannot be told to look away', async () => {
  const { service } = setUp({ marksSecrets: false });
  await service.copySecret(SECRET);
  expect(service.state).toMatchObject({ mayBeInHistory: true });
});

it('leaves alone what was copied elsewhere', async () => {
  const { service, board } = setUp();
  await service.copySecret(SECRET);
  board.text = 'a shopping list';
  await seconds(30);
  expect(board.text).toBe('a shopping list');
});

it('does not even read the clipboard when it holds nothing there', async () => {
  const { service, system } = setUp();
  await service.clear();
  await service.retryIfStuck();
  expect(system.read).not.toHaveBeenCalled();
});

it('gives a second copy its own 30 seconds', async () => {
  const { service, board } = setUp();
  await service.copySecret(SECRET);
  await seconds(20);
  await service.copySecret('second');
  await seconds(29);
  expect(board.text).toBe('second');
  await seconds(1);
  expect(board.text).toBe('');
});

it('never clears a copied address', async () => {
  const { service, board } = setUp();
  await service.copySecret(SECRET);
  await service.copyPlain('https://myaccount.ju.se');
  await seconds(60);
  await service.clear();
  expect([board.text, service.state.phase]).toEqual(['https://myaccount.ju.se', 'idle']);
});

it('clears at quit, even a copy that is still on its way', async () => {
  const { service, board } = setUp();
  void service.copySecret(SECRET);
  await service.clear();
  expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
});

it('says when copying fails, and still clears the password before it', async () => {
  const { service, board, system } = setUp();
  await service.copySecret(SECRET);
  system.writeSecret.mockRejectedValueOnce(new Error('busy'));
  await service.copySecret('second');
  expect(service.state.phase).toBe('not-copied');
  await seconds(30);
  expect(board.text).toBe('');
});

describe('when clearing fails', () => {
  type System = ReturnType<typeof setUp>['system'];

  it.each<[string, (system: System) => unknown]>([
    ['with an error', (system) => system.clear.mockRejectedValueOnce(new Error('busy'))],
    ['silently', (system) => system.clear.mockResolvedValueOnce(undefined)],
    ['at reading', (system) => system.read.mockRejectedValueOnce(new Error('busy'))],
    [
      'because an unfocused app sees an empty clipboard',
      (system) => {
        system.read.mockResolvedValueOnce('');
        system.isReachable.mockReturnValueOnce(false);
      },
    ],
  ])('%s, it says so and tries again on focus', async (_how, sabotage) => {
    const { service, board, system } = setUp();
    await service.copySecret(SECRET);
    sabotage(system);
    await seconds(30);
    expect([board.text, service.state.phase]).toEqual([SECRET, 'not-cleared']);
    await service.retryIfStuck();
    expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
  });

  it('is not taken for the case during the countdown', async () => {
    const { service, board } = setUp();
    await service.copySecret(SECRET);
    await service.retryIfStuck();
    expect(board.text).toBe(SECRET);
  });
});
