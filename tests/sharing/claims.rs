//! Solutions that travel with a document.

use tightknit::answer::Solution;
use tightknit::number::Number;
use tightknit::run::Run;
use tightknit::saved::Claim;
use tightknit::{Error, Graph, Question, Report, Status};

fn carry(graph: &Graph, alpha: &str, value: Number, deleted: &[u32], members: &[u32]) -> Result<Report, Error> {
    let solution = Solution::default().with_vertices("deleted", deleted).with_vertices("members", members);
    Run::new(graph, &Question::new("club-interdiction").with("alpha", alpha))?.carry(Claim { value, solution })
}

fn star() -> Graph {
    Graph::from_edges([("hub", "a"), ("hub", "b"), ("hub", "c")])
}

#[test]
fn a_confirmed_claim_bounds_the_optimum_on_its_own_side_only() {
    let report = carry(&star(), "1", Number::whole(2), &[0], &[1]).unwrap();
    assert_eq!((report.status(), report.lower(), report.upper()), (Status::Stopped, None, Some(2.0)));
}

#[test]
fn a_false_claim_is_refused_with_the_cause() {
    for (alpha, value, deleted, members, cause) in [
        ("1", Number::whole(3), &[0][..], &[1, 2][..], "too far apart"),
        ("1", Number::whole(1), &[], &[1], "more than 1 members is left"),
        ("1/99999999977", Number::new(1, 99_999_999_947), &[0], &[1], "does not fit"),
    ] {
        let message = carry(&star(), alpha, value, deleted, members).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_claim_that_cannot_be_confirmed_gives_no_bound_and_reads_as_a_claim() {
    let path = Graph::from_edges((0..5000).map(|vertex| (vertex.to_string(), (vertex + 1).to_string())));
    let report = carry(&path, "1", Number::whole(3), &[], &[0, 1, 2]).unwrap();
    assert_eq!((report.value(), report.lower(), report.upper()), (Some(3.0), None, None));
    assert!(report.presentation.unwrap().sentence.to_string().starts_with("An earlier run claims, unproved"));
}
