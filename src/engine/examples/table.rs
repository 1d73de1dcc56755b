//! Every example, in the gallery's order. The data of the real networks are as in NetworkX.

use super::{Drawing, Entry, classics, contrasts, games, listed, loosened, programs, routes, targets};

const BREIGER_AND_PATTISON: &str =
    "Breiger and Pattison, \"Cumulated social roles: the duality of persons and their algebras\", 1986";
const HOLZMANN: &str = "Holzmann, \"Network interdiction under uncertainty\", 2019";
const TANINMIS_AND_SINNL: &str =
    "Tanınmış and Sinnl, \"A branch-and-cut algorithm for submodular interdiction games\", 2022";
const KNUTH: &str = "Knuth, \"The Stanford GraphBase: a platform for combinatorial computing\", 1993";

const ZACHARY: &str = "Zachary, \"An information flow model for conflict and fission in small groups\", 1977";

pub const ENTRIES: &[Entry] = &[
    Entry {
        id: "karate",
        title: "Zachary's karate club",
        credit: ZACHARY,
        prompt: "This club really did fall apart. Whose leaving breaks up its tight groups at the least cost?",
        asks: ("club-interdiction", &[("s", "2"), ("alpha", "1")]),
        draw: karate,
    },
    Entry {
        id: "les-miserables",
        title: "Les Misérables",
        credit: KNUTH,
        prompt: "Characters are joined if they appear together. Which three hold the novel's cast together?",
        asks: ("club-interdiction", &[("s", "2"), ("budget", "3")]),
        draw: les_miserables,
    },
    Entry {
        id: "florentine-families",
        title: "Florentine families",
        credit: BREIGER_AND_PATTISON,
        prompt: "Marriages in Renaissance Florence. If you could exile one family, which would it be?",
        asks: ("club-interdiction", &[("s", "2"), ("budget", "1")]),
        draw: florence,
    },
    Entry {
        id: "southern-women",
        title: "Southern Women",
        credit: "Davis, Gardner and Gardner, \"Deep South\", 1941",
        prompt: "18 women and the 14 events that they attended. How many of the 32 fit in one 3-club?",
        asks: ("club", &[("s", "3")]),
        draw: || listed::unpack(include_str!("southern-women.txt")),
    },
    Entry {
        id: "medici-and-strozzi",
        title: "The Medici and the Strozzi",
        credit: BREIGER_AND_PATTISON,
        prompt: "The Medici head a club of seven families. How large can one be that takes in their rivals too?",
        asks: ("club", &[("s", "2"), ("required", "Medici,Strozzi")]),
        draw: florence,
    },
    Entry {
        id: "fano",
        title: "Seven people, seven meetings",
        credit: "The points and lines of the Fano plane",
        prompt: "Any two people share a meeting, and any two meetings a person. Can a close group have no edge at all?",
        asks: ("distance-clique", &[("s", "2")]),
        draw: contrasts::fano,
    },
    Entry {
        id: "hub-and-mesh",
        title: "Hub and mesh",
        credit: "An octahedron beside a star",
        prompt: "The hub makes the larger club, but every path runs through it. Where does each pair have three?",
        asks: ("robust-club", &[("s", "2"), ("r", "3")]),
        draw: contrasts::hub_and_mesh,
    },
    Entry {
        id: "twin-hubs",
        title: "Twin hubs",
        credit: "Two hubs that share their leaves, beside a star",
        prompt: "One hub serves seven, and twin hubs share five. Which group is still a club whoever drops out?",
        asks: ("hereditary-club", &[("s", "2"), ("t", "2")]),
        draw: contrasts::twin_hubs,
    },
    Entry {
        id: "barricade",
        title: "At the barricade",
        credit: KNUTH,
        prompt: "The cast of Les Misérables again. How many are there of whom every two appear together?",
        asks: ("clique", &[]),
        draw: les_miserables,
    },
    Entry {
        id: "missing-links",
        title: "Missing links",
        credit: "Nearly a clique, beside a smaller true one",
        prompt: "A survey may have overlooked two ties. Which group is the largest if it did, and which ties are they?",
        asks: ("defective-clique", &[("k", "2")]),
        draw: loosened::missing_links,
    },
    Entry {
        id: "rivals",
        title: "Rivals at one table",
        credit: "A cocktail party graph beside a clique",
        prompt: "Each guest gets on with all but one. No five of them are a clique, but what if each may miss one?",
        asks: ("plex", &[("s", "2")]),
        draw: loosened::rivals,
    },
    Entry {
        id: "hourglass-and-wheel",
        title: "Hourglass and wheel",
        credit: "Two cliques that share an edge, beside a wheel",
        prompt: "The hourglass has more members and more edges, but a narrow waist. Which group is harder to split?",
        asks: ("bundle", &[("s", "4")]),
        draw: loosened::hourglass_and_wheel,
    },
    Entry {
        id: "dumbbell",
        title: "Dumbbell",
        credit: "Two cliques at the ends of a path",
        prompt: "Together the two ends are dense enough, with no edge between them. What if it must be one piece?",
        asks: ("quasi-clique", &[("gamma", "0.4")]),
        draw: loosened::dumbbell,
    },
    Entry {
        id: "karate-split",
        title: "The karate club splits",
        credit: ZACHARY,
        prompt: "The real club broke in two. Into how few groups can it split, if each is at most three steps across?",
        asks: ("partition", &[("s", "3")]),
        draw: karate,
    },
    Entry {
        id: "two-pentagons",
        title: "Two pentagons",
        credit: "Two rings of five that share a vertex",
        prompt: "Each ring is a 2-club, but only with the vertex in the middle. What if just one of them may have it?",
        asks: ("cover", &[("s", "2")]),
        draw: contrasts::two_pentagons,
    },
    Entry {
        id: "karate-leaders",
        title: "The karate club's leaders",
        credit: ZACHARY,
        prompt: "Its two leaders top every ranking. Are they also the two whose leaving parts the most members?",
        asks: ("critical-nodes", &[("k", "infinity"), ("budget", "2")]),
        draw: karate,
    },
    Entry {
        id: "kite",
        title: "Krackhardt's kite",
        credit: "Named after David Krackhardt",
        prompt: "Diane has the most friends. Whose leaving parts the most pairs?",
        asks: ("critical-nodes", &[("k", "infinity"), ("budget", "1")]),
        draw: targets::kite,
    },
    Entry {
        id: "river-towns",
        title: "Towns on a river",
        credit: "Made-up roads with lengths, and junctions with costs",
        prompt: "Some junctions cost more to close. Which closures leave the fewest towns within 25 km of each other?",
        asks: ("critical-nodes", &[("k", "25"), ("budget", "5"), ("length", "km")]),
        draw: targets::river_towns,
    },
    Entry {
        id: "committees",
        title: "Committees",
        credit: "Made-up members with weights and costs",
        prompt: "Allies with more than five votes can pass anything. Who is cheapest to win over, so that none can?",
        asks: ("clique-blocker", &[("eta", "5")]),
        draw: targets::committees,
    },
    Entry {
        id: "six-and-five",
        title: "Six and five",
        credit: "Two cliques that share an edge",
        prompt: "One cut takes one member from a clique. How small can five cuts make both?",
        asks: ("clique-interdiction", &[("budget", "5")]),
        draw: targets::six_and_five,
    },
    Entry {
        id: "windmill",
        title: "Windmill",
        credit: "Three triangles on one hub",
        prompt: "One deletion breaks every triangle. Which new edges make an attacker pay three, at the least price?",
        asks: (
            "blocker-design",
            &[("eta", "2"), ("beta", "3"), ("candidates", "2-3:1,4-5:2,1-6:1,1-3:3,2-4:2,3-5:2,4-6:3,1-5:4,2-6:2")],
        ),
        draw: targets::windmill,
    },
    Entry {
        id: "supply-lines",
        title: "Supply lines",
        credit: "Made-up roads with lengths and delays",
        prompt: "A convoy takes the quickest way from s to t. Which three roadblocks hold it up the longest?",
        asks: ("path-interdiction", &[("source", "s"), ("target", "t"), ("budget", "3")]),
        draw: routes::supply_lines,
    },
    Entry {
        id: "shortcuts",
        title: "Shortcuts",
        credit: HOLZMANN,
        prompt: "After your three hits, the traveller may open one shortcut. Where do you hit?",
        asks: (
            "path-interdiction-recourse",
            &[("source", "s"), ("target", "t"), ("budget", "3"), ("improvements", "1")],
        ),
        draw: routes::shortcuts,
    },
    Entry {
        id: "shortcuts-in-doubt",
        title: "Shortcuts in doubt",
        credit: HOLZMANN,
        prompt: "You do not know whether the traveller can open a shortcut. Which plans are worth considering?",
        asks: (
            "path-interdiction-frontier",
            &[("source", "s"), ("target", "t"), ("budget", "2"), ("improvements", "1")],
        ),
        draw: routes::shortcuts,
    },
    Entry {
        id: "patrols",
        title: "Two patrols",
        credit: HOLZMANN,
        prompt: "The traveller knows your odds, but not where the patrols are. How much does chance add?",
        asks: ("randomized-path-interdiction", &[("source", "s"), ("target", "t"), ("budget", "2")]),
        draw: routes::patrols,
    },
    Entry {
        id: "three-roads",
        title: "Three roads",
        credit: "Made-up roads with lengths and delays",
        prompt: "Two roads will be hit, and you can protect one beforehand. Which?",
        asks: ("path-fortification", &[("source", "s"), ("target", "t"), ("fortify", "1"), ("budget", "2")]),
        draw: routes::three_roads,
    },
    Entry {
        id: "grapevine",
        title: "The grapevine",
        credit: "Seven made-up people, and who listens to whom",
        prompt: "A rumour will start wherever it spreads best. Whom do you warn, so that it stops with them?",
        asks: ("misinformation", &[("budget", "1"), ("seeds", "1")]),
        draw: games::grapevine,
    },
    Entry {
        id: "three-sites",
        title: "Three sites",
        credit: TANINMIS_AND_SINNL,
        prompt: "A rival will open two shops, and you can buy one site first. Is the one with the most customers best?",
        asks: ("coverage-interdiction", &[("budget", "1"), ("picks", "2")]),
        draw: games::three_sites,
    },
    Entry {
        id: "three-channels",
        title: "Three channels",
        credit: TANINMIS_AND_SINNL,
        prompt: "A rival advertises on two channels, each of which may win its viewers over. Which one do you block?",
        asks: ("inference-interdiction", &[("budget", "1"), ("picks", "2")]),
        draw: games::three_channels,
    },
    Entry {
        id: "five-items",
        title: "Five items",
        credit: "Made-up profits and weights",
        prompt: "You may take one item away before the knapsack is packed. Is it the most valuable one?",
        asks: ("knapsack-interdiction", &[("capacity", "7"), ("budget", "1")]),
        draw: games::five_items,
    },
    Entry {
        id: "five-items-guarded",
        title: "Five items and a thief",
        credit: "Made-up profits and weights",
        prompt: "A thief will take three items, and you can lock one away. Which?",
        asks: ("knapsack-fortification", &[("capacity", "7"), ("fortify", "1"), ("budget", "3")]),
        draw: games::five_items,
    },
    Entry {
        id: "leader-and-follower",
        title: "Leader and follower",
        credit: "Gaar, Lee, Ljubić, Sinnl and Tanınmış, \"On SOCP-based disjunctive cuts for solving a class of integer \
            bilevel nonlinear programs\", 2023",
        prompt: "The leader wants y high, but the follower chooses it, and wants it low. Which x is best?",
        asks: ("bilevel-program", &[]),
        draw: programs::no_graph,
    },
    Entry {
        id: "four-projects",
        title: "Four projects",
        credit: "Made-up projects and values",
        prompt: "Two towns value four projects differently, and two can be built. Which pairs are worth arguing over?",
        asks: ("pareto-selection", &[("size", "2")]),
        draw: programs::four_projects,
    },
    Entry {
        id: "three-jobs",
        title: "Three jobs",
        credit: "Made-up people, jobs and costs",
        prompt: "Each person takes time and money for each job. Which ways to share them out cannot be beaten in both?",
        asks: ("pareto-assignment", &[]),
        draw: programs::three_jobs,
    },
    Entry {
        id: "petersen",
        title: "Petersen graph",
        credit: "Named after Julius Petersen",
        prompt: "All ten vertices are within two steps, with no path to spare. What is left of the club if one goes?",
        asks: ("club-interdiction", &[("s", "2"), ("budget", "1")]),
        draw: classics::petersen,
    },
    Entry {
        id: "wheel",
        title: "Wheel",
        credit: "A cycle of 12 and a hub",
        prompt: "A part of a club need not be a club. How much does this one depend on a single member?",
        asks: ("club-interdiction", &[("s", "2"), ("budget", "1")]),
        draw: classics::wheel,
    },
    Entry {
        id: "heawood",
        title: "Heawood graph",
        credit: "Named after Percy Heawood",
        prompt: "All 14 vertices form a 3-club, and no cycle is shorter than six. Can a 2-club be more than a star?",
        asks: ("club", &[("s", "2")]),
        draw: classics::heawood,
    },
    Entry {
        id: "dodecahedron",
        title: "Dodecahedron",
        credit: "The corners and edges of the Platonic solid",
        prompt: "Each corner is within four steps of all but its opposite. What does the largest 4-club look like?",
        asks: ("club", &[("s", "4")]),
        draw: classics::dodecahedron,
    },
    Entry {
        id: "tesseract",
        title: "Tesseract",
        credit: "The cube in four dimensions",
        prompt: "Names are joined if they differ in one digit. Is any 3-club larger than an ordinary cube?",
        asks: ("club", &[("s", "3")]),
        draw: classics::tesseract,
    },
    Entry {
        id: "sensor-grid",
        title: "Grid of sensors",
        credit: "Five rows of five",
        prompt: "Opposite corners are eight steps apart. How few must pass messages on so that none takes longer?",
        asks: ("latency-cds", &[("s", "8")]),
        draw: classics::grid,
    },
];

fn karate() -> Drawing {
    listed::unpack(include_str!("karate.txt"))
}

fn les_miserables() -> Drawing {
    listed::unpack(include_str!("les-miserables.txt"))
}

fn florence() -> Drawing {
    listed::unpack(include_str!("florentine-families.txt"))
}
