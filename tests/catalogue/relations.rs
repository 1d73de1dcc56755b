//! What the definitions imply between problems. The solvers on each side differ, so each checks the other.

use tightknit::{Question, Status, catalogue};

use crate::instances::{furnished, graph};

/// Chains of questions, each with `<` for "at most" or `=`. `#` stands for 1, 2 and 3, and `@` for one more.
const CHAINS: &[&str] = &[
    "clique < defective-clique k:# < bundle s:@ < plex s:@",
    "clique = defective-clique k:0 = plex s:1 = bundle s:1 = quasi-clique gamma:1 = club s:1 = distance-clique s:1",
    "bundle s:2 = plex s:2",
    "clique < quasi-clique gamma:#/@ connected:true < quasi-clique gamma:#/@",
    "club s:# < distance-clique s:# < distance-clique s:@",
    "robust-club s:@ r:2 < hereditary-club s:@ t:2 < club s:@ < club s:9",
    "clique < hereditary-club s:@ t:3 < hereditary-club s:@ t:2",
    "robust-club s:@ r:1 = hereditary-club s:@ t:1 = club s:@",
    "club-interdiction s:# budget:2 < club-interdiction s:# budget:0 = club s:# = club-interdiction s:# alpha:99",
    "clique-interdiction budget:# < clique-interdiction budget:0 = clique",
    "cover model:distance-clique s:# < cover s:# < partition s:# < partition model:clique",
    "cover model:plex s:@ = partition model:plex s:@ < partition model:bundle s:@ < partition model:defective-clique k:#",
    "partition model:plex s:@ < partition model:plex s:@ connected:true < partition model:clique = cover model:clique",
    "cover model:quasi-clique gamma:#/@ < partition model:quasi-clique gamma:#/@ < partition model:clique",
    "critical-nodes k:# budget:2 < critical-nodes k:@ budget:2 < critical-nodes k:infinity budget:2",
    "clique-blocker eta:@ < clique-blocker eta:#",
    "latency-cds s:9 < latency-cds s:8",
    "path-interdiction-recourse budget:# improvements:1 < path-interdiction-recourse budget:# improvements:0 = path-interdiction budget:#",
    "path-interdiction budget:0 < path-fortification fortify:1 budget:# < path-fortification fortify:0 budget:# = path-interdiction budget:#",
    "path-interdiction budget:# < randomized-path-interdiction budget:#",
    "misinformation budget:@ seeds:1 < misinformation budget:# seeds:1 < misinformation budget:# seeds:2",
    "inference-interdiction budget:@ picks:2 < inference-interdiction budget:# picks:2",
    "coverage-interdiction budget:@ picks:2 < coverage-interdiction budget:# picks:2",
    "knapsack-interdiction budget:# = knapsack-fortification fortify:0 budget:# < knapsack-fortification fortify:1 budget:#",
    "knapsack-fortification fortify:1 budget:# < knapsack-interdiction budget:0",
];

/// The bounds, which differ only within a tolerance.
fn optimum(words: &str, seed: u64) -> (f64, f64) {
    let mut words = words.split_whitespace();
    let question = Question::new(words.next().unwrap());
    let description = catalogue::find(&question.problem).unwrap().1;
    let question =
        words.filter_map(|word| word.split_once(':')).fold(question, |own, (name, value)| own.with(name, value));
    let mut random = fastrand::Rng::with_seed(seed);
    let bare = graph(9, false, |tail, head| head == tail + 1 || random.u64(..10) <= seed % 6);
    let report = tightknit::solve(&furnished(bare, &description, seed), &question, None).unwrap();
    assert_eq!(report.status(), Status::Optimal, "{question:?}");
    (report.lower().unwrap(), report.upper().unwrap())
}

#[test]
fn the_problems_bound_each_other_as_their_definitions_say() {
    for (seed, number) in (0..12).flat_map(|seed| (1..=3).map(move |number| (seed, number))) {
        for chain in CHAINS {
            let chain = chain.replace('#', &number.to_string()).replace('@', &(number + 1).to_string());
            let optima = Vec::from_iter(chain.split(['<', '=']).map(|words| optimum(words, seed)));
            for (pair, sign) in optima.windows(2).zip(chain.matches(['<', '='])) {
                assert!(pair[0].0 <= pair[1].1 && (sign == "<" || pair[0] == pair[1]), "{chain} at {seed}: {optima:?}");
            }
        }
    }
}
