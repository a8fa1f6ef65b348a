/** A system of one subsystem, "Pumps", with one version, "a". */
export const single = (version, subsystem = {}, problem = {}) => ({
  format: 1,
  kind: 'redundancy',
  name: 'One subsystem',
  objective: 'availability',
  subsystems: [{ name: 'Pumps', maxUnits: 8, versions: [{ name: 'a', ...version }], ...subsystem }],
  ...problem,
});
