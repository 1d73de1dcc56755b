//! Whatever a lesson or a problem's page says in figures is confirmed by solving.

use tightknit::answer::{Standing, Step, Story};
use tightknit::document::Document;
use tightknit::link::Mode;
use tightknit::number::Number;
use tightknit::question::names;
use tightknit::report::Report;
use tightknit::run::{Deadline, Run};
use tightknit::teaching::{FIGURES, Figure, QuizKind, Scene, library};
use tightknit::{Status, catalogue};

const WORK: u64 = 1_000_000_000;

fn run(scene: &Scene) -> Run<'_> {
    Run::new(&scene.document.graph, &scene.document.question).unwrap()
}

fn told(scene: &Scene) -> (Report, Story) {
    let (report, story) = run(scene).tell(WORK, &mut Deadline(None)).unwrap();
    assert_eq!(report.status(), Status::Optimal);
    (report, story)
}

fn story_step(scene: &Scene) -> Option<Step> {
    let story = told(scene).1;
    Some(story.steps[story.find(scene.cue.step.as_ref()?)?].clone())
}

fn standing(scene: &Scene) -> Standing {
    let Document { graph, question, .. } = &scene.document;
    let description = catalogue::find(&question.problem).unwrap().1;
    let (played, flaw) = description.play.pieces.read(scene.cue.attempt.as_deref().unwrap_or_default(), graph);
    assert_eq!(flaw, None);
    let worth = run(scene).score(&description.play.pieces.field(&played), WORK).unwrap().worth;
    worth.standing(description.sense, Some(&told(scene).0.outcome))
}

/// What the text should be. `None` if the link has no such thing.
fn measured(&Figure { place, text, measure, link }: &Figure) -> Option<String> {
    let scene = &Scene::of(place, link).unwrap();
    let Document { graph, question, .. } = &scene.document;
    let vertex = |name: &str| names::known(name, graph).pop();
    let number = |number: Option<Number>| number.map(|number| number.to_string());
    match measure {
        "link" => Run::new(graph, question).ok().map(|_| String::new()),
        "vertex" => vertex(text).map(|_| text.into()),
        "vertices" => Some(graph.vertex_count().to_string()),
        "edges" => Some(graph.edge_count().to_string()),
        "value" => number(told(scene).0.outcome.value),
        "nodes" => Some(told(scene).1.counts.nodes.to_string()),
        "cuts" => Some(told(scene).1.counts.cuts.to_string()),
        "lower" => number(story_step(scene)?.lower),
        "upper" => number(story_step(scene)?.upper),
        "says" => {
            let Step { sentence, formula, .. } = story_step(scene)?;
            let said = format!(" {sentence} {} ", formula.unwrap_or_default());
            let is_whole = |(at, _): (usize, _)| {
                let after = said[at + text.len()..].trim_start_matches('.');
                !said[..at].ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric)
            };
            Some(if said.match_indices(text).any(is_whole) { text.into() } else { said })
        }
        "score" => match standing(scene) {
            Standing::Reaches(value) | Standing::Optimal(value) => Some(value.to_string()),
            Standing::Invalid | Standing::Unscored => None,
        },
        _ if let Some(name) = measure.strip_prefix("degree ") => {
            Some(graph.compact().degree(vertex(name)?).to_string())
        }
        _ if let Some(value) = question.parameters.get(measure) => Some(value.clone()),
        _ => Some(told(scene).0.outcome.solution?.field(measure)?.pieces().len().to_string()),
    }
}

#[test]
fn every_figure_is_what_the_solver_finds() {
    let fault = |figure: &Figure| {
        let found = measured(figure);
        (found.as_deref() != Some(figure.text)).then(|| format!("{figure:?} should be {found:?}"))
    };
    assert!(FIGURES.iter().any(|figure| figure.measure == "value"));
    let faults: Vec<String> = FIGURES.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_wrong_figure_is_noticed() {
    let figure = |text, measure, link| measured(&Figure { place: "here", text, measure, link });
    assert_eq!(figure("17", "value", "problem=club").as_deref(), Some("18"));
    assert_eq!(figure("35", "vertex", "problem=club"), None);
    assert_eq!(figure("2", "score", "problem=club&attempt=1,34"), None);
    assert_eq!(figure("2", "lower", "problem=club&step=9999"), None);
}

#[test]
fn every_step_opens_and_its_question_can_be_answered() {
    for lesson in library().unwrap().lessons {
        assert!((5..=8).contains(&lesson.steps.len()), "{}", lesson.id);
        for step in &lesson.steps {
            let (place, quiz) = (format!("{}, {}", lesson.id, step.title), &step.quiz);
            for scene in [&step.scene].into_iter().chain(&step.sequel) {
                let shown = story_step(scene);
                assert_eq!(shown.is_some(), scene.cue.step.is_some(), "{place} names a step that the story lacks");
                assert!(scene.cue.attempt.is_none() || standing(scene) != Standing::Unscored, "{place}");
            }
            match quiz.kind {
                QuizKind::Choice => assert!(quiz.responses.len() > 1, "{place}"),
                QuizKind::Number => {
                    let right = quiz.responses[quiz.right()].label.as_str().parse().expect(&place);
                    assert_eq!(quiz.judge(right), quiz.right(), "{place}");
                    assert_eq!(quiz.judge(Number::whole(-77)), quiz.responses.len() - 1, "{place}");
                }
                QuizKind::Feasible | QuizKind::Optimal => {
                    let does = |scene| match standing(scene) {
                        Standing::Optimal(_) => true,
                        Standing::Reaches(_) => quiz.kind == QuizKind::Feasible && scene.cue.attempt.is_some(),
                        Standing::Invalid | Standing::Unscored => false,
                    };
                    assert!(step.scene.cue.mode == Mode::Try && !does(&step.scene), "{place} must leave work to do");
                    assert!(step.sequel.as_ref().is_some_and(does), "{place} must then show a solution");
                }
            }
        }
    }
}

#[test]
fn each_released_lesson_keeps_its_id() {
    let ids: Vec<String> = library().unwrap().lessons.into_iter().map(|lesson| lesson.id).collect();
    assert!(
        [
            "cliques",
            "clubs",
            "interdiction",
            "proof",
            "loosening",
            "critical",
            "splitting",
            "routes",
            "rumour",
            "leader"
        ]
        .iter()
        .all(|id| ids.contains(&id.to_string())),
        "{ids:?}"
    );
    assert!(ids.iter().all(|id| ids.iter().filter(|other| *other == id).count() == 1), "{ids:?}");
}

#[test]
fn every_problem_has_a_whole_page() {
    let (pages, descriptions) = (library().unwrap().explanations, catalogue::descriptions());
    assert_eq!(pages.len(), descriptions.len());
    for description in descriptions {
        let id = &description.id;
        let page = pages.iter().find(|page| page.problem == *id).unwrap_or_else(|| panic!("{id} has no page"));
        let mut parts = page.text.as_str().split("<h4>");
        assert_eq!(parts.next().unwrap().trim(), format!("<h3>{}</h3>", description.title));
        let (headings, sections): (Vec<_>, Vec<_>) = parts.map(|part| part.split_once("</h4>").unwrap()).unzip();
        assert_eq!(headings, ["In plain words", "Definition", "Example", "Uses", "Method", "Size"], "{id}");
        assert!(sections[1].contains("<math display=\"block\""), "{id} has no formula");
        assert!(sections[2].contains(&format!("problem={id}&amp;")), "{id} has no live example");
        for parameter in &description.parameters {
            assert!(sections[1].contains(&format!("<code>{}</code>", parameter.name)), "{id} omits {}", parameter.name);
        }
        for source in &description.sources {
            let title = source.split('"').nth(1).unwrap();
            assert!(page.citations.iter().any(|citation| citation.contains(title)), "{id} does not cite {title}");
        }
    }
}
