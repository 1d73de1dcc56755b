use std::fs;
use std::path::PathBuf;

use tightknit::export::Drawing;
use tightknit::run::{Deadline, Run};
use tightknit::scene::Figure;
use tightknit::{Question, examples};

use super::{Ended, feed, program, run, wait};

fn draw(arguments: &str, name: &str, input: &str) -> (Ended, PathBuf) {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_file(&path);
    let mut child = program(arguments).arg("--draw").arg(&path).spawn().unwrap();
    feed(&mut child, input);
    (wait(child), path)
}

#[test]
fn an_example_is_drawn_at_its_own_positions_in_the_format_of_the_extension() {
    let karate = examples::example("karate").unwrap();
    let mut asked = Run::new(&karate.graph, &Question::new("club-interdiction")).unwrap().explained();
    let marks = asked.solve(&mut Deadline(None)).unwrap().presentation.unwrap().views.pop().unwrap().marks;
    let figure =
        Figure { graph: karate.graph.clone().into(), positions: karate.positions.into(), marks, ..Figure::default() };
    for (name, drawing) in [("karate.SVG", Drawing::Svg), ("karate.tex", Drawing::Tikz)] {
        let (ended, path) = draw("solve club-interdiction example:karate --json", name, "");
        assert_eq!(ended.json()["value"], 10);
        assert_eq!(fs::read_to_string(path).unwrap(), drawing.write(&figure));
    }
}

#[test]
fn the_lengths_that_the_question_reads_are_drawn() {
    let (_, path) = draw("solve club - --s 50 --length weight", "lengths.svg", "a b 12.5\nb c 31\n");
    let svg = fs::read_to_string(path).unwrap();
    assert!([">12.5<", ">31<", ">on edges: weight<"].iter().all(|text| svg.contains(text)), "{svg}");
}

#[test]
fn a_huge_graph_is_drawn_in_part_and_says_so() {
    let edges: String = (0..21_000).map(|vertex| format!("{vertex} {}\n", vertex + 1)).collect();
    let svg = fs::read_to_string(draw("solve club -", "huge.svg", &edges).1).unwrap();
    assert!(
        svg.contains("of 21,001 vertices: the answer and its surroundings") && svg.matches("<circle").count() < 500
    );
}

#[test]
fn a_picture_that_cannot_be_written_is_refused_before_the_graph_is_read() {
    run("solve club missing.txt --draw picture.pdf", "").assert_failed(2, "must end in .svg");
    draw("solve club missing.txt", "nowhere/picture.svg", "").0.assert_failed(1, "the picture cannot be written");
    let (ended, path) = draw("solve club missing.txt", "unused.svg", "");
    ended.assert_failed(1, "no such file");
    assert!(!path.exists());
}

#[test]
fn a_program_is_drawn_if_it_has_a_plane_and_a_graph_is_no_program() {
    let (ended, path) = draw("solve bilevel-program example:leader-and-follower --json", "plane.svg", "");
    assert_eq!(ended.json()["value"], -1);
    assert!(fs::read_to_string(path).unwrap().contains(">a best reply<"));
    let wider = "leader\nminimise x1 + x2\nfollower\nminimise y\nbounds\n0 <= x1, x2, y <= 1\n";
    draw("solve bilevel-program -", "space.svg", wider).0.assert_failed(2, "one x and one y");
    run("solve bilevel-program -", "a b\n").assert_failed(1, "holds no program");
}
