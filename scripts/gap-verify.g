# A second checker for hamcomp's certificates, written from docs/certificates.md, whose names it
# uses. Run it through scripts/gap-verify. It ignores the group and the cover of a certificate:
# Aut(G) comes from GRAPE and nauty. Its classes come from GAP, but for an insoluble group of order
# at most 10^6, which ListedClasses lists. The text is split into words and is never evaluated.
# Vertices and links are numbered from 0 in the file, and from 1 here.

if LoadPackage("grape", false) <> true then Error("the package GRAPE is missing"); fi;

# GRAPE starts nauty in dense mode, which takes 10 s on 10,000 vertices. "As" selects sparse mode.
# This replaces an internal function of GRAPE 4.9.0, which other versions may lack.
PrintDenseGraph := PrintStreamNautyGraph;
MakeReadWriteGlobal("PrintStreamNautyGraph");
PrintStreamNautyGraph := function(stream, graph, colours)
  PrintTo(stream, "As\n");
  PrintDenseGraph(stream, graph, colours);
end;

##### Reading

unread := [];     # the lines still to come, the last first
version := [];    # the numbers of the first line
line := rec();    # the line being checked: its number, its keyword and its other words

Here := {} -> Concatenation("line ", String(line.number), " (", line.keyword, "): ");

# Unless the condition holds, this leaves for the loop at the end of the file.
Require := function(condition, reason)
  if not condition then JUMP_TO_CATCH(Concatenation("REFUSED ", Here(), reason)); fi;
end;

SplitIntoLines := function(text)
  local rows, i, words;
  if StartsWith(text, "\357\273\277") then text := text{[4 .. Length(text)]}; fi;  # byte-order mark
  rows := SplitString(text, "\n");
  unread := [];
  for i in Reversed([1 .. Length(rows)]) do
    words := SplitString(rows[i], "", " \t\r");
    if words <> [] and words[1][1] <> '#' then
      Add(unread, rec(number := i, keyword := Remove(words, 1), words := words));
    fi;
  od;
  line := rec(number := Length(rows), keyword := "end");
  Require(ForAny(unread, l -> l.keyword = "end"), "the file is cut short, or is no certificate");
end;

NextIs := keywords -> Last(unread).keyword in keywords;

# Moves to the next line, which must have this keyword, and returns its numbers.
ReadNumbers := function(keyword)
  local found, numbers;
  line := Remove(unread);
  found := line.keyword;
  line.keyword := keyword;
  Require(found = keyword, "this keyword is expected here");
  numbers := List(line.words, Int);
  Require(not "-" in line.words and ForAll(numbers, x -> IsInt(x) and AbsInt(x) < 2^31),
          "expected numbers below 2^31");
  return numbers;
end;

ReadNumber := function(keyword, most)
  local numbers;
  numbers := ReadNumbers(keyword);
  Require(Length(numbers) = 1 and numbers[1] in [0 .. most], "expected one number, in its range");
  return numbers[1];
end;

# Removes and returns the first number of a line.
Shift := function(numbers)
  Require(numbers <> [], "the line ends too soon");
  return Remove(numbers, 1);
end;

Arrangement := function(numbers, n)
  Require(SortedList(numbers) = [0 .. n - 1], "expected every vertex once");
  return numbers + 1;
end;

##### The graph, as the list of the sets of neighbours, and the lower bound

ReadGraph := function()
  local n, numbers, exponent, mate, edges, graph, e;
  n := ReadNumber("vertices", 10^7);
  if NextIs(["lcf"]) then
    numbers := ReadNumbers("lcf");
    exponent := Shift(numbers);
    Require(n > 0 and exponent * Length(numbers) = n, "period times exponent is not n");
    mate := i -> (i + numbers[i mod Length(numbers) + 1]) mod n;
    Require(ForAll([0 .. n - 1], i -> mate(i) <> i and mate(mate(i)) = i), "the chords do not pair up");
    edges := Concatenation(List([0 .. n - 1], i -> [i, (i + 1) mod n]),
                           Filtered(List([0 .. n - 1], i -> [i, mate(i)]), e -> e[1] < e[2]));
  else
    numbers := ReadNumbers("edges");
    Require(IsEvenInt(Length(numbers)) and IsSubset([0 .. n - 1], numbers), "expected pairs of vertices");
    edges := List([1 .. Length(numbers) / 2], i -> numbers{[2 * i - 1, 2 * i]});
  fi;
  graph := List([1 .. n], v -> []);
  for e in edges + 1 do
    Require(e[1] <> e[2] and not e[2] in graph[e[1]], "an edge is a loop or is listed twice");
    AddSet(graph[e[1]], e[2]);
    AddSet(graph[e[2]], e[1]);
  od;
  return graph;
end;

IsAutomorphism := {graph, g} -> ForAll([1 .. Length(graph)], v -> OnSets(graph[v], g) = graph[v ^ g]);

IsSemiregularOn := {n, g} -> Length(Set(CycleLengths(g, [1 .. n]))) = 1;

ReadAutomorphism := function(keyword, graph)
  local g;
  g := PermList(Arrangement(ReadNumbers(keyword), Length(graph)));
  Require(IsAutomorphism(graph, g), "the permutation is not an automorphism");
  return g;
end;

CheckWitness := function(graph, kappa)
  local n, cycle, at, g;
  n := Length(graph);
  cycle := Arrangement(ReadNumbers("cycle"), n);
  at := i -> cycle[i mod n + 1];
  Require(ForAll([1 .. n], i -> at(i + 1) in graph[at(i)]), "a step of the cycle is not an edge");
  g := ReadAutomorphism("rotation", graph);
  Require(ForAll([1 .. n], i -> at(i) ^ g = at(i + n / kappa)), "it does not move n/kappa steps");
end;

##### The quotient

# darts[u] is the set of the pairs [v, z] of the darts (u, v, z), and at[u] lists the links at u.
VoltageGraph := function(m, R, triples)
  local q, d;
  q := rec(m := m, R := R, darts := List([1 .. m], u -> []), at := List([1 .. m], u -> []), links := []);
  for d in Set(triples, d -> [d[1], d[2], d[3] mod R]) do
    if d[1] <> d[2] or m = 1 then Add(q.darts[d[1]], d{[2, 3]}); fi;
    if d[1] < d[2] and Last(q.links) <> d{[1, 2]} then
      Add(q.links, d{[1, 2]});
      Add(q.at[d[1]], Length(q.links));
      Add(q.at[d[2]], Length(q.links));
    fi;
  od;
  return q;
end;

QuotientBy := function(graph, g)
  local least, orbit, height, v, w, t;
  least := [];  orbit := [];  height := [];
  for v in [1 .. Length(graph)] do
    if not IsBound(orbit[v]) then
      Add(least, v);
      w := v;  t := 0;
      repeat orbit[w] := Length(least);  height[w] := t;  w := w ^ g;  t := t + 1; until w = v;
    fi;
  od;
  # The edges at the least vertex of an orbit, of height 0, give all the darts from that orbit.
  return VoltageGraph(Length(least), Product(PrimeDivisors(Order(g))),
    Concatenation(List(least, x -> List(graph[x], y -> [orbit[x], orbit[y], height[y]]))));
end;

Voltages := {q, u, v} -> List(Filtered(q.darts[u], d -> d[1] = v), d -> d[2]);

Neighbours := {q, u} -> Set(q.darts[u], d -> d[1]);

# Is there a choice of darts round this cyclic list of vertices whose sum is a unit?
Lifts := function(q, tour)
  local sums, i;
  sums := [0];
  for i in [1 .. q.m] do
    sums := SetX(sums, Voltages(q, tour[i], tour[i mod q.m + 1]), {s, z} -> (s + z) mod q.R);
  od;
  return ForAny(sums, s -> GcdInt(s, q.R) = 1);
end;

# The components of the subgraph of the links l with uses[l] true. Each is listed depth first, so
# a cycle comes in its order.
Components := function(q, uses)
  local parts, seen, stack, v, u, l;
  parts := [];  seen := BlistList([1 .. q.m], []);
  for v in [1 .. q.m] do
    if not seen[v] then Add(parts, []); fi;
    stack := [v];
    while stack <> [] do
      u := Remove(stack);
      if not seen[u] then
        seen[u] := true;
        Add(Last(parts), u);
        for l in q.at[u] do if uses[l] then Append(stack, q.links[l]); fi; od;
      fi;
    od;
  od;
  return parts;
end;

##### The obstructions. Each step gets the quotient and the numbers of its line.

Steps := rec();

Steps.direct := function(q, numbers)
  Require(numbers = [] and q.m <= 2, "this step takes no numbers, and at most 2 vertices");
  Require(not Lifts(q, [1 .. q.m]), "a tour lifts");
end;

Steps.separator := function(q, numbers)
  local cut, parts;
  cut := Set(numbers + 1);
  Require(Length(cut) = Length(numbers) and IsSubset([1 .. q.m], cut), "expected distinct vertices");
  parts := Components(q, List(q.links, e -> not (e[1] in cut or e[2] in cut)));
  Require(Length(parts) - Length(cut) > Maximum(Length(cut), 1), "too few components are left");
end;

Steps.parity := function(q, colour)
  local P, C;
  P := Shift(colour);
  C := Shift(colour);
  Require(P > 1 and q.R mod P = 0 and C * q.m mod P = 0, "P must exceed 1, and divide R and C m");
  Require(Length(colour) = q.m, "expected a colour for each vertex");
  Require(ForAll([1 .. q.m], u -> ForAll(q.darts[u],
            d -> (colour[d[1]] - colour[u] + C - d[2]) mod P = 0)), "the colours do not fit a dart");
end;

Steps.grinberg := function(q, numbers)
  local around, arcs, turn, faces, sums, length;
  around := List(q.at, links -> List(links, l -> Shift(numbers) + 1));
  Require(numbers = [] and ForAll([1 .. q.m], u -> SortedList(around[u]) = Neighbours(q, u)),
          "expected the neighbours of each vertex");
  Require(Length(Components(q, List(q.links, e -> true))) = 1, "the quotient is not connected");
  # A face that comes to v from u leaves for the neighbour after u.
  arcs := Union(q.links, List(q.links, Reversed));
  turn := {u, v} -> [v, around[v][Position(around[v], u) mod Length(around[v]) + 1]];
  faces := CycleLengths(PermList(List(arcs, a -> PositionSorted(arcs, turn(a[1], a[2])))),
                        [1 .. Length(arcs)]);
  Require(q.m - Length(q.links) + Length(faces) = 2, "the embedding is not planar");
  sums := [0];
  for length in faces do UniteSet(sums, sums + length - 2); od;
  Require(not q.m - 2 in sums, "some faces satisfy Grinberg's equation");
end;

##### Searches and contraction. The 98 open graphs use none of these; other census graphs do.

# state[l] is true if the link l is in, false if it is out, and fail if it is undecided. This
# applies the three rules to it until nothing changes, and returns false on a contradiction.
Propagate := function(q, state)
  local before, ins, opens, path, v, l;
  repeat
    before := ShallowCopy(state);
    for v in [1 .. q.m] do
      ins := 0;  opens := [];
      for l in q.at[v] do
        if state[l] = true then ins := ins + 1; elif state[l] = fail then Add(opens, l); fi;
      od;
      if ins > 2 or ins + Length(opens) < 2 then return false; fi;
      if ins = 2 or ins + Length(opens) = 2 then
        for l in opens do state[l] := ins < 2; od;                            # rules 1 and 2
      fi;
    od;
    if state = before then    # so no vertex has three links in: the components are paths and cycles
      for path in Filtered(Components(q, List(state, s -> s = true)), c -> Length(c) in [3 .. q.m - 1]) do
        path := Filtered(path, v -> Number(state{q.at[v]}, s -> s = true) = 1);     # its ends
        if path = [] then return false; fi;
        for l in Intersection(q.at{path}) do state[l] := false; od;                 # rule 3
      od;
    fi;
  until state = before;
  return true;
end;

Steps.forced := function(q, numbers)
  Require(numbers = [], "this step takes no numbers");
  Require(not Propagate(q, List(q.links, e -> fail)), "there is no contradiction");
end;

Steps.search := function(q, nodes)
  local pending, node, state, value;
  while NextIs(["search"]) do Append(nodes, ReadNumbers("search")); od;
  pending := [List(q.links, e -> fail)];    # the states of the subtrees to come, the next one last
  for node in nodes do
    Require(pending <> [], "there are nodes after the tree is complete");
    state := Remove(pending);
    if not Propagate(q, state) then
      Require(node = -1, "a node with a contradiction is not a leaf");
    elif node = -1 then       # with no link undecided and no contradiction, it is a Hamiltonian cycle
      Require(not fail in state, "a leaf is neither a contradiction nor a cycle");
      Require(not Lifts(q, Components(q, state)[1]), "a tour lifts");
    else
      Require(node + 1 in [1 .. Length(state)] and state[node + 1] = fail, "expected an undecided link");
      for value in [false, true] do
        state[node + 1] := value;
        Add(pending, ShallowCopy(state));
      od;
    fi;
  od;
  Require(pending = [], "a branch of the tree is missing");
end;

# The programme of docs/decompositions.md, on a tree in postfix notation: a link, or 0 for a join.
# In a state s, the end v of a path has s[v] = [the other end, the sum from v to it]. A vertex with
# no link is a path on its own, and one with two links has no entry. The sums are modulo the odd
# part of D, and s[m + 1] is the total of all voltages modulo its even part.
Programme := function(q, D, state, nodes)
  local even, odd, total, splice, degree, count, all, stack, node, A, B, e, s, t, z, paths, full, joined;
  even := GcdInt(D, 2);  odd := D / even;  total := q.m + 1;
  # Adds to s some vertices with two links, and paths [u, v, sum]. It fails if that is no state.
  splice := function(s, full, paths, z)
    local closed, v, p, a, b;
    s := ShallowCopy(s);  s[total] := (s[total] + z) mod even;  closed := [];
    for v in full do
      if not IsBound(s[v]) or s[v][1] <> v then return fail; fi;
      Unbind(s[v]);
    od;
    for p in paths do
      if not (IsBound(s[p[1]]) and IsBound(s[p[2]])) then return fail; fi;
      a := s[p[1]];  b := s[p[2]];  Unbind(s[p[1]]);  Unbind(s[p[2]]);
      if a[1] = p[2] then Add(closed, p[3] + b[2]); continue; fi;
      s[a[1]] := [b[1], (p[3] - a[2] + b[2]) mod odd];
      s[b[1]] := [a[1], (a[2] - p[3] - b[2]) mod odd];
    od;
    if closed = [] then return s; fi;
    Require(Length(closed) > 1 or Number(s) > 1        # or else it is one cycle on all m vertices
            or GcdInt(closed[1], odd) * GcdInt(s[total], even) > 1, "it finds a tour");
    return fail;
  end;
  degree := function(s, v) if IsBound(s[v]) then return AbsInt(SignInt(s[v][1] - v)); fi; return 2; end;
  count := links -> [Number(state{links}, x -> x <> false), Number(state{links}, x -> x = true)];
  all := List(q.at, count);
  stack := [];     # of parts: their states, and at each vertex the links outside them, and those in
  for node in nodes do
    A := rec(states := [Concatenation(List([1 .. q.m], v -> [v, 0]), [0])], outside := ShallowCopy(all));
    if node > 0 then
      e := q.links[node];
      A.outside{e} := List(all{e}, c -> c - count([node]));
      joined := List(Voltages(q, e[1], e[2]), z -> splice(A.states[1], [], [[e[1], e[2], z]], z));
      if state[node] = fail then Append(joined, A.states); fi;
    else
      B := Remove(stack);
      A.outside := Last(stack).outside + B.outside - all;
      A.states := Remove(stack).states;
      joined := [];
      for t in B.states do
        full := Filtered([1 .. q.m], v -> not IsBound(t[v]));
        paths := ListX([1 .. q.m], v -> IsBound(t[v]) and t[v][1] > v, v -> [v, t[v][1], t[v][2]]);
        Append(joined, Filtered(List(A.states, s -> splice(s, full, paths, t[total])), IsList));
      od;
    fi;
    e := Filtered([1 .. q.m], v -> A.outside[v] <> all[v]);
    A.states := Set(Filtered(joined, s -> ForAll(e,                                     # rule 1
                      v -> 2 - degree(s, v) in [A.outside[v][2] .. A.outside[v][1]])));
    if A.states = [] then return; fi;      # the rest of the tree may be far too wide to compute
    Add(stack, A);
  od;
end;

Divisor := function(q, numbers)
  Require(numbers <> [] and numbers[1] in DivisorsInt(q.R), "D does not divide R");
  return Shift(numbers);
end;

Steps.frontier := function(q, numbers)
  local D, place, state, links;
  D := Divisor(q, numbers);
  place := PermList(Arrangement(numbers, q.m)) ^ -1;
  state := List(q.links, e -> fail);
  if not Propagate(q, state) then return; fi;
  links := PositionsProperty(state, x -> x <> false);
  SortBy(links, l -> Reversed(OnSets(q.links[l], place)));
  Programme(q, D, state, Flat([links[1], List(links{[2 .. Length(links)]}, l -> [l, 0])]));
end;

Steps.decomposition := function(q, numbers)
  local D, state, parts, node;
  Require(version = [2], "this step needs version 2");
  D := Divisor(q, numbers);
  state := List(q.links, e -> fail);
  Require(Propagate(q, state), "propagation reaches a contradiction");
  Require(SortedList(Filtered(numbers + 1, l -> l <> 0)) = PositionsProperty(state, x -> x <> false),
          "expected each link that is not out once");
  parts := 0;
  for node in numbers do
    if node = -1 then parts := parts - 1; else parts := parts + 1; fi;
    Require(parts > 0, "a join lacks a part");
  od;
  Require(parts = 1, "the parts are not all joined");
  Programme(q, D, state, numbers + 1);
end;

# The sums of the paths from x to y through all of the set `inside`.
PathSums := function(q, inside, x, y)
  local paths, i;
  paths := [[[x], x, 0]];     # each is its set of vertices, its end and its sum
  for i in [2 .. Length(inside)] do
    paths := SetX(paths, p -> q.darts[p[2]], {p, d} -> d[1] in inside and not d[1] in p[1],
                  {p, d} -> [Union(p[1], [d[1]]), d[1], (p[3] + d[2]) mod q.R]);
  od;
  return Set(Filtered(paths, p -> p[2] = y), p -> p[3]);
end;

# Returns the list H in which H[l] is the set of shifts of the port l, empty if it is dropped.
PortShifts := function(q, inside)
  local inner, ports, H, P, a, b, c;
  inner := l -> Intersection(q.links[l], inside);
  ports := Filtered(Union(q.at{inside}), l -> Length(inner(l)) = 1);
  H := rec();
  for a in ports do H.(a) := [0]; od;
  if Length(inside) = 1 then return H; fi;
  Require(Length(inside) <= 16 and Length(ports) in [2, 3], "a group is too large, or lacks 2 or 3 ports");
  P := {a, b} -> PathSums(q, inside, inner(a)[1], inner(b)[1]);
  for a in ports do
    if ForAll(ports, b -> b = a or P(a, b) = []) then H.(a) := []; fi;
  od;
  ports := Filtered(ports, a -> H.(a) <> []);
  for b in ports{[2 .. Length(ports)]} do H.(b) := P(b, ports[1]); od;
  if Length(ports) = 3 then
    b := ports[2];  c := ports[3];
    Require(Length(H.(b)) = 1 and Length(H.(c)) = 1 and P(b, c) = (H.(b) - H.(c)) mod q.R,
            "the sums through a group with 3 ports do not fit");
  fi;
  return H;
end;

Contract := function(q, numbers)
  local group, m, H, darts, u, d, l;
  group := numbers + 1;
  m := Length(Set(group));
  Require(Length(group) = q.m and Set(group) = [1 .. m] and m >= 3,
          "expected a group for each vertex: at least 3 groups, numbered without gaps");
  H := List([1 .. m], i -> PortShifts(q, Positions(group, i)));
  darts := [];
  for u in [1 .. q.m] do
    for d in Filtered(q.darts[u], d -> group[d[1]] <> group[u]) do
      l := PositionSorted(q.links, Set([u, d[1]]));
      Append(darts, ListX(H[group[u]].(l), H[group[d[1]]].(l),
                          {h, k} -> [group[u], group[d[1]], d[2] - h + k]));
    od;
  od;
  return VoltageGraph(m, q.R, darts);
end;

##### The classes and the cover

# Checks the refutation of one class. If it has a step that is not above, this says where.
CheckRefutation := function(q)
  local step, numbers;
  while NextIs(["contract"]) do q := Contract(q, ReadNumbers("contract")); od;
  step := Last(unread).keyword;
  if step in RecNames(Steps) then
    numbers := ReadNumbers(step);
    Require(q.m >= 3 or step in ["direct", "parity"], "this step needs at least 3 vertices");
    Steps.(step)(q, numbers);
    return [];
  fi;
  Require(not NextIs(["class", "end"]), "no refutation follows");
  line := Remove(unread);
  line.keyword := Filtered(step{[1 .. Minimum(20, Length(step))]}, c -> c in "abcdefghijklmnopqrstuvwxyz-");
  while not NextIs(["class", "end"]) do Remove(unread); od;
  return [Concatenation(Here(), "this checker does not know the step")];
end;

# One element from each conjugacy class of G that has none of the given elements, as the orbits of
# conjugation on a list of G. An element x is named by base^x, and its tuple goes on with
# base^(a^-1 x) for each generator a. Applying a to that gives the name of a^-1 x a.
ListedClasses := function(G, given)
  local base, gens, tuples, names, conjugations, classes;
  base := BaseOfGroup(G);
  gens := SmallGeneratingSet(G);
  tuples := Concatenation(base, Concatenation(List(gens, a -> OnTuples(base, a ^ -1))));
  tuples := Set(Orbit(Stabilizer(G, base[1]), tuples, OnTuples));
  tuples := Set(Concatenation(Orbit(G, tuples, OnSetsTuples)));
  if Length(tuples) <> Size(G) then Error("the group was not listed"); fi;
  names := i -> List(tuples, t -> t{i * Length(base) + [1 .. Length(base)]});
  conjugations := List([1 .. Length(gens)], i -> SortingPerm(List(names(i), t -> OnTuples(t, gens[i]))));
  names := names(0);
  given := Set(given, g -> PositionSorted(names, OnTuples(base, g)));
  classes := Filtered(OrbitsPerms(conjugations, [1 .. Size(G)]), c -> not ForAny(c, x -> x in given));
  return List(classes, c -> RepresentativeAction(G, base, names[c[1]], OnTuples));
end;

# The same for the classes that pass the test. On an insoluble group ConjugacyClasses is slow if there
# are thousands of points, and may need further packages, so it serves only where a list is too long.
OtherClasses := function(G, test, given)
  local copy, member;
  if IsSolvableGroup(G) then copy := IsomorphismPcGroup(G);
  elif Size(G) > 10^6 then copy := IdentityMapping(G);
  else return Filtered(ListedClasses(G, given), test); fi;
  member := c -> PreImagesRepresentative(copy, Representative(c));
  given := List(given, g -> Image(copy, g));
  return List(Filtered(ConjugacyClasses(Image(copy)),
                       c -> test(member(c)) and not ForAny(given, g -> g in c)), member);
end;

# Every semiregular automorphism of an excluded order must be conjugate to a generator of a class.
CheckCover := function(graph, excluded, classes)
  local n, gamma, G, generators, missing;
  n := Length(graph);
  if excluded = [] or n < 3 or () in classes then return; fi;
  Require(not 1 in excluded, "a class of order 1 is not listed");
  gamma := NullGraph(Group(()), n);
  gamma.adjacencies := graph;       # under the trivial group, each vertex represents itself
  G := AutGroupGraph(gamma);
  G := Group(GeneratorsOfGroup(G), ());
  if not (ForAll(GeneratorsOfGroup(G), g -> IsAutomorphism(graph, g)) and IsSubset(G, classes)) then
    Error("GRAPE gave the wrong group");
  fi;
  generators := ListX(classes, g -> PrimeResidues(Order(g)), \^);
  missing := OtherClasses(G, g -> Order(g) in excluded and IsSemiregularOn(n, g), generators);
  Require(missing = [], Concatenation("classes of these orders are not listed: ",
                                      JoinStringsWithSeparator(Set(missing, Order), " ")));
end;

##### A certificate from top to bottom

Verdict := function(text)
  local graph, n, kappa, above, open, classes, unknown;
  SplitIntoLines(text);
  version := ReadNumbers("hamcomp-certificate");
  Require(Length(version) = 1 and version[1] > 0, "expected the version of the format");
  if version[1] > 2 then return Concatenation("SKIPPED ", Here(), "this checker knows versions 1 and 2"); fi;
  graph := ReadGraph();
  n := Length(graph);
  kappa := ReadNumber("kappa", n);
  Require(kappa = 0 or (n >= 3 and n mod kappa = 0), "no cycle on n vertices has this factor");
  above := Filtered([kappa + 1 .. n], k -> n mod k = 0);
  open := ReadNumbers("open");
  Require(IsSSortedList(Reversed(open)) and IsSubset(above, open),
          "expected divisors of n above kappa, in decreasing order");
  if kappa > 0 then CheckWitness(graph, kappa); fi;
  while not NextIs(["class", "end"]) do Remove(unread); od;       # the group and the cover
  classes := [];  unknown := [];
  while not NextIs(["end"]) do
    Add(classes, ReadAutomorphism("class", graph));
    Require(IsSemiregularOn(n, Last(classes)), "the permutation is not semiregular");
    Append(unknown, CheckRefutation(QuotientBy(graph, Last(classes))));
  od;
  line := Remove(unread);
  Require(unread = [] and (line.words = [] or line.words[1][1] = '#'), "there is text after it");
  CheckCover(graph, Difference(above, open), classes);
  if unknown <> [] then return Concatenation("SKIPPED ", unknown[1]); fi;
  return Concatenation("VERIFIED kappa = ", JoinStringsWithSeparator(Concatenation([kappa], Reversed(open)), " or "),
    " for the graph with ", String(n), " vertices and ", String(Sum(graph, Length) / 2), " edges");
end;

# For each line of standard input, this checks the file "certificate" and prints one verdict. An
# error in GAP ends the process, with no verdict.
Serve := function()
  local requests;
  SetPrintFormattingStatus("*stdout*", false);
  requests := InputTextUser();
  while ReadLine(requests) <> fail do
    Print(CALL_WITH_CATCH(Verdict, [StringFile("certificate")])[2], "\n");
  od;
  QuitGap();
end;
