// Times one of LEMON's algorithms, for `certify bench`. Its name is the only argument.
//
// Input:  n m directed source target k supplies    (k = -1: no limit; supplies: 0 or n)
//         m lines: tail head lower upper cost      (upper = -1: no limit)
//         that many supplies
// Output: the value, and the least processor seconds of up to 15 runs on the ready graph.

#include <lemon/cost_scaling.h>
#include <lemon/hao_orlin.h>
#include <lemon/matching.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>
#include <lemon/suurballe.h>

#include <algorithm>
#include <ctime>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <string>
#include <vector>

using Number = long long;
using Digraph = lemon::StaticDigraph;
using Graph = lemon::SmartGraph;
using OnArcs = Digraph::ArcMap<Number>;
using OnEdges = Graph::EdgeMap<Number>;

struct Row {
  int tail, head;
  Number lower, upper, cost;
};

static double thread_seconds() {
  timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

static void race(const std::function<Number()>& run) {
  double best = std::numeric_limits<double>::infinity(), spent = 0;
  Number value = 0;
  for (int i = 0; i < 15 && spent < 3; ++i) {
    double start = thread_seconds();
    value = run();
    double seconds = thread_seconds() - start;
    best = std::min(best, seconds);
    spent += seconds;
  }
  std::cout << value << ' ' << best << '\n';
}

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  int n, m, directed, source, target, supplied;
  Number k;
  std::cin >> n >> m >> directed >> source >> target >> k >> supplied;
  std::vector<Row> rows(m);
  for (Row& r : rows) {
    std::cin >> r.tail >> r.head >> r.lower >> r.upper >> r.cost;
    if (r.upper < 0) r.upper = std::numeric_limits<Number>::max();
  }
  auto is_idle_loop = [&](const Row& r) { return r.tail == r.head && !supplied; };
  rows.erase(std::remove_if(rows.begin(), rows.end(), is_idle_loop), rows.end());

  Graph graph;
  OnEdges weight(graph);
  for (int v = 0; v < n; ++v) graph.addNode();
  for (const Row& r : rows)
    weight.set(graph.addEdge(graph.nodeFromId(r.tail), graph.nodeFromId(r.head)), r.upper);

  // In the digraph, an undirected edge is two arcs.
  for (size_t e = 0, count = directed ? 0 : rows.size(); e < count; ++e) {
    Row back = rows[e];
    std::swap(back.tail, back.head);
    rows.push_back(back);
  }
  std::stable_sort(rows.begin(), rows.end(), [](auto& a, auto& b) { return a.tail < b.tail; });
  std::vector<std::pair<int, int>> ends;
  for (const Row& r : rows) ends.emplace_back(r.tail, r.head);
  Digraph digraph;
  digraph.build(n, ends.begin(), ends.end());
  OnArcs lower(digraph), upper(digraph), cost(digraph);
  bool has_lower_bounds = false;
  for (size_t a = 0; a < rows.size(); ++a) {
    Digraph::Arc arc = digraph.arc(a);
    lower[arc] = rows[a].lower, upper[arc] = rows[a].upper, cost[arc] = rows[a].cost;
    has_lower_bounds |= rows[a].lower != 0;
  }
  Digraph::NodeMap<Number> supply(digraph, 0);
  for (int v = 0; v < supplied; ++v) std::cin >> supply[digraph.node(v)];
  Digraph::Node s = digraph.node(source), t = digraph.node(target);

  // Without supplies: the least cost of a flow of k, or of a maximum flow, which is found first.
  auto least_cost = [&](auto&& solver) -> Number {
    solver.upperMap(upper).costMap(cost);
    if (has_lower_bounds) solver.lowerMap(lower);
    if (supplied) {
      solver.supplyMap(supply);
    } else if (k >= 0) {
      solver.stSupply(s, t, k);
    } else {
      lemon::Preflow<Digraph, OnArcs> most(digraph, upper, s, t);
      most.runMinCut();
      solver.stSupply(s, t, most.flowValue());
    }
    return solver.run() == solver.OPTIMAL ? solver.totalCost() : -1;
  };

  std::map<std::string, std::function<Number()>> algorithms = {
      {"Preflow",
       [&] {
         lemon::Preflow<Digraph, OnArcs> solver(digraph, upper, s, t);
         solver.run();
         return solver.flowValue();
       }},
      {"NetworkSimplex",
       [&] { return least_cost(lemon::NetworkSimplex<Digraph, Number>(digraph)); }},
      {"CostScaling", [&] { return least_cost(lemon::CostScaling<Digraph, Number>(digraph)); }},
      {"Suurballe",
       [&] {
         lemon::Suurballe<Digraph, OnArcs> solver(digraph, cost);
         solver.run(s, t, k < 0 ? int(rows.size()) : int(k));
         return solver.totalLength();
       }},
      {"HaoOrlin",
       [&] {
         lemon::HaoOrlin<Digraph, OnArcs> solver(digraph, upper);
         solver.init();
         solver.calculateOut();
         if (directed) solver.calculateIn();
         return solver.minCutValue();
       }},
      {"NagamochiIbaraki",
       [&] {
         lemon::NagamochiIbaraki<Graph, OnEdges> solver(graph, weight);
         solver.run();
         return solver.minCutValue();
       }},
      {"MaxMatching",
       [&] {
         lemon::MaxMatching<Graph> solver(graph);
         solver.run();
         return Number(solver.matchingSize());
       }},
  };
  if (!std::cin || argc != 2 || !algorithms.count(argv[1])) {
    std::cerr << "bad input, or no such algorithm\n";
    return 2;
  }
  race(algorithms[argv[1]]);
}
