import { rmSync } from 'node:fs';

export default function uninstall() {
  rmSync(process.env.MAYHAP_PROJECT, { recursive: true });
}
