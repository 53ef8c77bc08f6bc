import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ClipboardService } from '../../../../src/main/desktop/clipboard-service';

const SECRET = 'Kx7mQp2vRt9w';
const seconds = (count: number) => vi.advanceTimersByTimeAsync(count * 1000);

function setUp({ marksSecrets = true } = {}) {
  // A stand-in. Locked, it is Chromium on Windows: every read is empty and no write takes.
  const board = { text: '', isLocked: false, hasPicture: false };
  const put = async (text: string) => {
    if (!board.isLocked) Object.assign(board, { text, hasPicture: false });
  };
  const system = {
    isReachable: vi.fn(() => true),
    read: vi.fn(async () => (board.isLocked ? '' : board.text)),
    holdsOtherThanText: vi.fn(async () => board.hasPicture),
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

it('leaves alone a picture that was copied elsewhere', async () => {
  const { service, board } = setUp();
  await service.copySecret(SECRET);
  Object.assign(board, { text: '', hasPicture: true });
  await seconds(30);
  expect([board.hasPicture, service.state.phase]).toEqual([true, 'cleared']);
});

it('leaves alone a text whose owner had the clipboard open for a moment', async () => {
  const { service, board, system } = setUp();
  await service.copySecret(SECRET);
  board.text = 'a shopping list';
  system.read.mockResolvedValueOnce('');
  await seconds(30);
  expect([board.text, service.state.phase]).toEqual(['a shopping list', 'cleared']);
});

it('makes sure of a clipboard that somebody else has emptied', async () => {
  const { service, board } = setUp();
  await service.copySecret(SECRET);
  board.text = '';
  await seconds(30);
  expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
});

describe('when a write does not take', () => {
  it('says so, and claims nothing later', async () => {
    const { service, board, system } = setUp();
    board.text = 'older content';
    system.writeSecret.mockResolvedValueOnce(true);
    expect(await service.copySecret(SECRET)).toBe(false);
    await seconds(60);
    expect([board.text, service.state.phase]).toEqual(['older content', 'not-copied']);
  });

  it('does not call an address copied, and still clears the password before it', async () => {
    const { service, board, system } = setUp();
    await service.copySecret(SECRET);
    system.write.mockResolvedValueOnce(undefined);
    expect(await service.copyPlain('https://myaccount.ju.se')).toBe(false);
    await seconds(30);
    expect(board.text).toBe('');
  });

  it('clears a password that could not be read back, in case it is there', async () => {
    const { service, board, system } = setUp();
    system.read.mockResolvedValueOnce('');
    expect(await service.copySecret(SECRET)).toBe(false);
    expect([board.text, service.state.phase]).toEqual([SECRET, 'not-copied']);
    await seconds(30);
    expect(board.text).toBe('');
  });

  it('tries nothing where it could not know the outcome', async () => {
    const { service, board, system } = setUp();
    system.isReachable.mockReturnValue(false);
    expect(await service.copySecret(SECRET)).toBe(false);
    expect([board.text, service.state.phase]).toEqual(['', 'not-copied']);
  });
});

describe('when clearing fails', () => {
  type Parts = ReturnType<typeof setUp>;

  it.each<[string, (parts: Parts) => unknown]>([
    ['at reading', ({ system }) => system.read.mockRejectedValueOnce(new Error('busy'))],
    [
      'with an error',
      ({ system }) => {
        system.writeSecret.mockRejectedValueOnce(new Error('busy'));
        system.clear.mockRejectedValueOnce(new Error('busy'));
      },
    ],
    [
      'silently',
      ({ system }) => {
        system.writeSecret.mockResolvedValueOnce(true);
        system.clear.mockResolvedValueOnce(undefined);
      },
    ],
    [
      'as a clipboard manager puts it back',
      ({ system, board }) =>
        system.clear.mockImplementationOnce(async () => void (board.text = SECRET)),
    ],
  ])('%s, it says so and tries again on focus', async (_how, sabotage) => {
    const parts = setUp();
    const { service, board } = parts;
    await service.copySecret(SECRET);
    sabotage(parts);
    await seconds(30);
    expect([board.text, service.state.phase]).toEqual([SECRET, 'not-cleared']);
    await service.retryIfStuck();
    expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
  });

  it('as the screen is locked, it keeps trying until it can', async () => {
    const { service, board } = setUp();
    await service.copySecret(SECRET);
    board.isLocked = true;
    await seconds(3600);
    expect([board.text, service.state.phase]).toEqual([SECRET, 'not-cleared']);
    expect(await service.clear()).toBe(false);
    board.isLocked = false;
    await seconds(5);
    expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
  });

  it('is not taken for the case during the countdown', async () => {
    const { service, board } = setUp();
    await service.copySecret(SECRET);
    await service.retryIfStuck();
    expect(board.text).toBe(SECRET);
  });
});

describe('without the focus on Wayland', () => {
  it('takes back its own copy, and says cleared only once it can look', async () => {
    const { service, board, system } = setUp();
    await service.copySecret(SECRET);
    system.isReachable.mockReturnValue(false);
    await seconds(30);
    expect([board.text, service.state.phase]).toEqual(['', 'withdrawn']);
    system.isReachable.mockReturnValue(true);
    await service.retryIfStuck();
    expect(service.state.phase).toBe('cleared');
  });

  it("claims nothing of a clipboard manager's copy, and clears that on focus", async () => {
    const { service, board, system } = setUp();
    await service.copySecret(SECRET);
    system.isReachable.mockReturnValue(false);
    board.isLocked = true;
    await seconds(60);
    expect([board.text, service.state.phase]).toEqual([SECRET, 'not-cleared']);
    system.isReachable.mockReturnValue(true);
    board.isLocked = false;
    await service.retryIfStuck();
    expect([board.text, service.state.phase]).toEqual(['', 'cleared']);
  });
});
