import { Message, sessionBus, systemBus, Variant, type DBusError } from '@jellybrick/dbus-next';
import { expect } from '@playwright/test';
import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const NM = 'org.freedesktop.NetworkManager';
const ROOT = '/org/freedesktop/NetworkManager';
const ACCESS_POINT = `${ROOT}/AccessPoint/1`;
const IN_MEMORY = 2;
/** A failed login ends only when this runs out. NetworkManager's own is 25 seconds. */
const LOGIN_TIMEOUT_S = 8;

const busConfig = (address: string) => `<busconfig>
  <listen>${address}</listen>
  <policy context="default">
    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
  </policy>
</busconfig>`;

type Profile = Record<string, Record<string, Variant>>;

/**
 * A STAND-IN for the radio, which the kernel here lacks. It sits between the app and the real
 * NetworkManager, as the same user, and passes every call on unchanged but for three things: the
 * cable is called a Wi-Fi adapter, it sees an access point, and activating a Wi-Fi profile
 * activates a wired twin with the same 802.1X settings, stored password and number of attempts.
 */
export class RadioStandIn {
  isInReach = true;
  isOn = true;
  /** The methods that the app has called. */
  readonly calls: string[] = [];
  private readonly real = systemBus();
  private cable = '';
  private isStopped = false;

  /** `folder` gets the files of a bus of its own. */
  static async start(folder: string) {
    const address = `unix:path=${join(folder, 'radio-bus')}`;
    const config = join(folder, 'radio-bus.conf');
    await writeFile(config, busConfig(address));
    const daemon = spawn('dbus-daemon', [`--config-file=${config}`, '--print-address']);
    await once(daemon.stdout, 'data');
    const radio = new RadioStandIn(address, daemon);
    await radio.listen();
    return radio;
  }

  private readonly front;

  private constructor(
    readonly address: string,
    private readonly daemon: ChildProcess,
  ) {
    this.front = sessionBus({ busAddress: address });
  }

  /** Makes it look as if this service ran too. */
  async poseAs(service: string) {
    await this.front.requestName(service);
  }

  stop() {
    this.isStopped = true;
    this.real.disconnect();
    this.front.disconnect();
    this.daemon.kill();
  }

  private async listen() {
    this.cable = await this.ask(ROOT, NM, 'GetDeviceByIpIface', 's', 'cable');
    this.real.on('message', ({ path, interface: name, member, signature, body }) => {
      if (member !== 'StateChanged') return;
      this.front.send(Message.newSignal(path, name, member, signature, body));
    });
    const bus = 'org.freedesktop.DBus';
    const match = { member: 'AddMatch', signature: 's', body: [`type='signal',sender='${NM}'`] };
    await this.real.call(new Message({ destination: bus, path: '/', interface: bus, ...match }));
    this.front.addMethodHandler((call) => {
      this.calls.push(call.member);
      void this.answer(call)
        .then(([signature, ...body]) => Message.newMethodReturn(call, signature, body))
        .catch((error: DBusError) =>
          Message.newError(call, error.type ?? `${NM}.Failed`, error.text),
        )

        // The app outlives the stand-in, and may be in the middle of an audit.
        .then((reply) => this.isStopped || this.front.send(reply));
      return true;
    });
    await this.front.requestName(NM);
  }

  private async answer(call: Message): Promise<[string, ...unknown[]]> {
    const { path, interface: name, member, signature, body } = call;
    const property = member === 'Get' && body[1];
    if (path === ACCESS_POINT) return ['v', new Variant('ay', Buffer.from('eduroam'))];
    if (path === this.cable) {
      if (property === 'DeviceType') return ['v', new Variant('u', 2)];
      if (property === 'State' && !this.isOn) return ['v', new Variant('u', 20)];
      if (member === 'GetAllAccessPoints') return ['ao', this.isInReach ? [ACCESS_POINT] : []];
      if (member === 'RequestScan') return [''];
    }
    if (member === 'ActivateConnection') return ['o', await this.activateTwin(body[0] as string)];
    const reply = await this.send(path, name, member, signature, body);
    return [reply.signature, ...reply.body];
  }

  private async activateTwin(path: string) {
    const settings = `${NM}.Settings.Connection`;
    const wifi = await this.ask<Profile>(path, settings, 'GetSettings');
    const secrets = await this.ask<Profile>(path, settings, 'GetSecrets', 's', '802-1x');
    const text = (value: string) => new Variant('s', value);
    const address = { address: text('192.0.2.2'), prefix: new Variant('u', 24) };
    const twin = {
      connection: {
        ...wifi.connection,
        uuid: text(randomUUID()),
        type: text('802-3-ethernet'),
        autoconnect: new Variant('b', false),
      },
      '802-3-ethernet': {},
      '802-1x': {
        ...wifi['802-1x'],
        ...secrets['802-1x'],
        'auth-timeout': new Variant('i', LOGIN_TIMEOUT_S),
      },
      ipv4: { method: text('manual'), 'address-data': new Variant('aa{sv}', [address]) },
      ipv6: { method: text('disabled') },
    };
    const args = ['a{sa{sv}}ua{sv}', twin, IN_MEMORY, {}] as const;
    const added = await this.ask(`${ROOT}/Settings`, `${NM}.Settings`, 'AddConnection2', ...args);
    // An agent needs a moment to put the twin's password in the keyring.
    const readBack = () => this.ask<Profile>(`${added}`, settings, 'GetSecrets', 's', '802-1x');
    const isStored = async () => expect((await readBack())['802-1x']).toEqual(secrets['802-1x']);
    await expect(isStored).toPass({ timeout: 10_000 });
    return this.ask(ROOT, NM, 'ActivateConnection', 'ooo', added, this.cable, '/');
  }

  private async ask<Value>(
    path: string,
    name: string,
    member: string,
    type = '',
    ...body: unknown[]
  ) {
    return (await this.send(path, name, member, type, body)).body[0] as Value;
  }

  private async send(
    path: string,
    name: string,
    member: string,
    signature: string,
    body: unknown[],
  ) {
    const fields = { destination: NM, path, interface: name, member, signature, body };
    return (await this.real.call(new Message(fields)))!;
  }
}
