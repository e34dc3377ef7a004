# The intricate parts of gap-verify.g against the definitions, on seeded random cases. It prints how
# many cases could have shown a fault, or stops with an error.

Reset(GlobalMersenneTwister, 1);
version := [2];
line := rec(number := 0, keyword := "test");

RandomQuotient := function(m)
  local R, darts, i, u, v, z;
  R := Random([2, 3, 5, 6, 30]);
  darts := [];
  for i in [1 .. m + QuoInt(m, 2)] do
    if i <= m then u := i; v := i mod m + 1; else u := Random(1, m); v := Random(1, m); fi;
    z := Random([0, 0, Random(1, R)]);
    Append(darts, [[u, v, z], [v, u, -z]]);
  od;
  return VoltageGraph(m, R, darts);
end;

TourSums := function(q)
  local walks, i;
  walks := [[[1], 0]];
  for i in [1 .. q.m] do
    walks := SetX(walks, w -> q.darts[Last(w[1])], {w, d} -> not d[1] in w[1] or (i = q.m and d[1] = 1),
                  {w, d} -> [Concatenation(w[1], [d[1]]), (w[2] + d[2]) mod q.R]);
  od;
  return Set(walks, w -> w[2]);
end;

RandomTree := function(links)
  local k;
  if Length(links) = 1 then return links - 1; fi;
  k := Random(1, Length(links) - 1);
  return Concatenation(RandomTree(links{[1 .. k]}), RandomTree(links{[k + 1 .. Length(links)]}), [-1]);
end;

Properties := function()
  local state, tree, refuted, contracted, round, q, sums, D, accepted, group, i, e, smaller, G, classes, given;
  refuted := 0;  contracted := 0;
  for round in [1 .. 700] do
    q := RandomQuotient(Random(4, 9));
    sums := TourSums(q);
    D := Random(DivisorsInt(q.R));
    accepted := CALL_WITH_CATCH(Steps.frontier, [q, Concatenation([D], Shuffle([0 .. q.m - 1]))])[1];
    if accepted = ForAny(sums, s -> GcdInt(s, D) = 1) then Error("frontier ", D, q); fi;
    state := List(q.links, e -> fail);
    if Propagate(q, state) then
      tree := Concatenation([D], RandomTree(Shuffle(PositionsProperty(state, x -> x <> false))));
      if CALL_WITH_CATCH(Steps.decomposition, [q, tree])[1] <> accepted then Error("tree ", D, q); fi;
    fi;
    if accepted then refuted := refuted + 1; fi;
    group := [1 .. q.m];
    for i in [1 .. Random(1, 3)] do
      e := group{Random(q.links)};
      group := OnTuples(group, Transformation([e[1]], [e[2]]));
    od;
    smaller := CALL_WITH_CATCH(Contract, [q, List(group, g -> Position(Set(group), g) - 1)]);
    if smaller[1] and not IsSubset(TourSums(smaller[2]), sums) then Error("contract ", group, q); fi;
    if smaller[1] and Length(sums) > 1 then contracted := contracted + 1; fi;
  od;
  # The classes of a symmetric group are its cycle types. That of degree 4 is soluble, and 7 is listed.
  for i in [4, 7] do
    G := Group(GeneratorsOfGroup(SymmetricGroup(i)));
    given := [(1, 2)(3, 4), (2, 4, 3)];
    classes := List(Concatenation(given, OtherClasses(G, ReturnTrue, given)), CycleStructurePerm);
    if Length(classes) <> NrPartitions(i) or not IsDuplicateFree(classes) then Error("classes ", classes); fi;
  od;
  Print(refuted, " ", contracted, "\n");
  QuitGap();
end;
