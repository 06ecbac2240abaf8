import { installPacked } from '../../scripts/install-packed.mjs';

export default function install() {
  const { project, tarball } = installPacked();
  process.env.MAYHAP_PROJECT = project;
  process.env.MAYHAP_TARBALL = tarball;
}
