import { type Device, doNothing, enlist, type Overlay, type Release } from "../device/device.js";
import { hasJobControl, joinJobControl, suspendJob } from "../device/job-control.js";
import { guardAgainstLoops } from "../device/loop-guard.js";
import { type MutedKeyboard, muteKeyboard } from "../device/mute-keyboard.js";
import { restoreOnProcessEnd } from "../device/process-signals.js";
import { chunkText, interceptProcessWrites } from "../device/process-writes.js";
import { Turns } from "./turns.js";

/** A drawing at the bottom of the screen. */
export interface Tenant {
  /** True for a question or a line editor, false for live output. */
  readonly readsKeys: boolean;
  /** Takes the screen, and draws. */
  show(): void;
  draw(): void;
  makeWay(text: string, write: () => void): void;
  /** Erases the drawing for good. */
  close(): void;
  /** Gives the screen back. A drawing that `isLost` has been scrolled away, and is forgotten instead of erased. */
  hide(isLost: boolean): void;
}

/** Knows who has the keyboard and the screen of one terminal, and keeps the terminal's modes to match. */
export class Owner {
  readonly turns: Turns = new Turns();
  readonly #device: Device;
  readonly #tenants: Tenant[] = [];
  #showing: Tenant | undefined;
  #muted: MutedKeyboard | undefined;
  #wantsMute = false;
  #dismissLoopGuard: Release | undefined;
  /** Keys may have been typed under live output, on a keyboard that could not be muted. */
  #hasTypeAhead = false;
  /** How many reasons there are, of each kind, to stand back. */
  readonly #claims = { shell: 0, child: 0, typing: 0 };
  /** The tenants that were there before the terminal was handed over. */
  #outsiders: readonly Tenant[] = [];
  #releases: Release[] = [];
  #stopGuarding: Release | undefined;

  constructor(device: Device) {
    this.#device = device;
  }

  /** Whether the cursor will be shown again if a signal ends the process. */
  get mayHideCursor(): boolean {
    return !this.#device.process || this.#stopGuarding !== undefined || this.#dismissLoopGuard !== undefined;
  }

  admit(tenant: Tenant): Release {
    if (this.#tenants.length === 0 && this.#device.process) this.#watchProcess();
    const overlay: Overlay = {
      around: (text, write) => this.around(text, write),
      close: () => tenant.close(),
      allowTyping: () => this.#claim("typing"),
    };
    const removals = [enlist(this.#tenants, tenant), enlist(this.#device.overlays, overlay)];
    if (tenant.readsKeys) this.#guard();
    this.#review();
    return () => {
      for (const remove of removals) remove();
      this.#review();
      if (this.#tenants.length === 0) for (const release of this.#releases.splice(0)) release();
    };
  }

  /** Holds raw mode for one who will read keys, without those that were typed under live output. */
  async takeKeyboard({ input }: Device): Promise<Release> {
    this.#muted?.dropTyped();
    const release = input.raw.hold();
    if (this.#hasTypeAhead) await (await input.reader()).dropTyped().catch(doNothing);
    this.#hasTypeAhead = false;
    return release;
  }

  /** Runs a write of ordinary output, keeping what shows out of its way. */
  around(text: string, write: () => void): void {
    if (this.#showing) this.#showing.makeWay(text, write);
    else write();
  }

  /** Clears the screen and the keyboard for another program, until the release. */
  stepAside({ input }: Device): Release {
    const outer = this.#outsiders;
    this.#outsiders = [...this.#tenants];
    const resumeRaw = input.raw.pause();
    const release = this.#claim("child");
    return () => {
      this.#outsiders = outer;
      release();
      resumeRaw();
    };
  }

  /** Stops the process until `fg`; false where that cannot be done. */
  suspend(): boolean {
    const isPossible = this.#device.process !== undefined && hasJobControl();
    if (isPossible) suspendJob();
    return isPossible;
  }

  #claim(kind: "shell" | "child" | "typing", isLost = false): Release {
    this.#claims[kind]++;
    this.#review(isLost);
    return () => {
      this.#claims[kind]--;
      this.#review();
    };
  }

  /** The one place that decides what shows and whether keys echo. */
  #review(isLost = false): void {
    const { shell, child, typing } = this.#claims;
    const mayShow = (tenant: Tenant): boolean =>
      shell === 0 && (child === 0 || (tenant.readsKeys && !this.#outsiders.includes(tenant)));
    const allowed = this.#tenants.filter(mayShow);
    const next = allowed.findLast((tenant) => tenant.readsKeys) ?? allowed.at(-1);
    const previous = this.#showing;
    this.#showing = next;
    if (next !== previous) previous?.hide(isLost);
    if (this.#device.process) this.#setMuted(typing === 0 && allowed.some((tenant) => !tenant.readsKeys), isLost);
    if (next?.readsKeys === false && this.#device.process && !this.#muted) this.#hasTypeAhead = true;
    if (next !== previous) next?.show();
  }

  #setMuted(wanted: boolean, isLost: boolean): void {
    if (wanted === this.#wantsMute) return;
    this.#wantsMute = wanted;
    const { raw } = this.#device.input;
    this.#dismissLoopGuard?.();
    // In raw mode somebody is reading the keys.
    this.#muted?.unmute(!raw.isOn && !isLost && !this.#tenants.some((tenant) => tenant.readsKeys));
    this.#muted = wanted && hasJobControl() ? muteKeyboard(raw) : undefined;
    this.#dismissLoopGuard = wanted && hasJobControl() ? guardAgainstLoops(this.#muted?.saved) : undefined;
  }

  #guard(): void {
    if (!this.#device.process || this.#stopGuarding) return;
    this.#stopGuarding = restoreOnProcessEnd(() => {
      for (const tenant of this.#tenants.toReversed()) tenant.close();
    });
  }

  #watchProcess(): void {
    // A listener for signals would deafen a busy loop, so there is none until the event loop has turned.
    const turned = setImmediate(() => {
      this.#guard();
      this.#showing?.draw();
    });
    const unmuteOnExit = (): void => this.#setMuted(false, false);
    process.on("exit", unmuteOnExit);
    this.#releases = [
      () => {
        clearImmediate(turned);
        process.off("exit", unmuteOnExit);
        this.#stopGuarding?.();
        this.#stopGuarding = undefined;
      },
      joinJobControl({ leave: (isLost) => this.#claim("shell", isLost), hurry: () => this.#showing?.hide(true) }),
      interceptProcessWrites((name, chunk, proceed) => {
        if (process[name].isTTY) this.around(chunkText(chunk), proceed);
        else proceed();
      }),
    ];
  }
}

/** Keyed by the overlay list, which all devices of one screen share. */
const owners: WeakMap<object, Owner> = new WeakMap();

export function ownerOf(device: Device): Owner {
  const owner = owners.get(device.overlays) ?? new Owner(device);
  owners.set(device.overlays, owner);
  return owner;
}
