# The first steps of a GAP script for kappa, as the peer in "bench/run gap". It searches for no cycle.
if LoadPackage("grape") <> true then
  Error("GRAPE is not installed");
fi;

# Prints the order of the group of the graph [steps]^exponent and its number of conjugacy classes.
GroupAndClasses := function(steps, exponent)
  local period, n, edges, v, step, w, rotation, group;
  period := Length(steps);
  n := period * exponent;
  edges := [];
  for v in [1 .. period] do
    for step in [-1, 1, steps[v]] do
      w := (v - 1 + step) mod n + 1;
      Add(edges, [v, w]);
    od;
  od;
  rotation := PermList(List([1 .. n], v -> (v - 1 + period) mod n + 1));
  group := AutGroupGraph(EdgeOrbitsGraph(Group(rotation), edges, n));
  Print(Size(group), " ", Length(ConjugacyClasses(group)), "\n");
end;
