//! `tightknit solve`: reads the graph, runs the question, and words the answer.

use std::mem::ManuallyDrop;
use std::time::Instant;

use clap::ArgMatches;
use tightknit::question::{Description, Instance};
use tightknit::run::{Observer, Run};
use tightknit::{Error, Question, algebra, catalogue};

use crate::draw::Target;
use crate::fallback::{Fallback, Stop};
use crate::waiter::Waiter;
use crate::{answer, input, terminal};

pub fn run(matches: &ArgMatches, started: Instant) -> Result<String, Error> {
    let (id, matches) = matches.subcommand().expect("the problem is required");
    let (_, description) = catalogue::find(id)?;
    let target = matches.get_one::<Target>("draw");
    let is_program = description.instance == Instance::Program;
    if is_program && target.is_some() {
        return Err(Error::Question("--draw draws graphs; a program is drawn in the page".into()));
    }
    target.map(Target::check).transpose()?;
    let (as_json, swept) = (matches.get_flag("json"), matches.get_one::<String>("sweep"));
    let limit = matches.get_one("time-limit").copied();
    let fallback =
        Fallback { question: question(&description, matches, None), as_json, is_swept: swept.is_some(), started };
    // An example is small, so it has its trivial solution however busy the machine is.
    fallback.arm(limit.filter(|_| !input::is_example(matches)));
    let mut waiter = Waiter::new(started, limit);

    // The program ends after this run, and freeing a large graph name by name would only delay that.
    let input = ManuallyDrop::new(input::load(matches).inspect_err(|_| waiter.end_reading())?);
    let graph = &input.graph;
    // Posing the problem builds the compact graph, which cannot be stopped either.
    let question = question(&description, matches, input.question.as_ref());
    let posed = Run::new(graph, &question);
    waiter.end_reading();
    input.warnings.iter().for_each(|warning| terminal::remark("warning", warning));
    if is_program && graph.vertex_count() > 0 && !question.parameters.contains_key(algebra::PARAMETER) {
        terminal::remark("warning", "This is a graph and holds no program, so the built-in example is solved.");
    }
    let mut run = posed?;
    if !as_json || target.is_some() {
        run = run.explained();
    }
    let mut run = ManuallyDrop::new(run);
    let sweep = swept.map(|parameter| run.whole_sweep(parameter)).transpose()?;

    let mut report = run.solve(&mut waiter)?;
    let stop = waiter.stop().map_or("This method goes no further", Stop::words);
    if matches.get_flag("verify") {
        waiter.say("verifying the answer".into());
        let finished = run.check_deeply(&report.outcome, &mut waiter)?;
        waiter.clear();
        terminal::remark(
            "verify",
            match finished {
                true => "the deep check passed",
                false => "the deep check found nothing wrong, but ran out of time or work before its end",
            },
        );
    }
    let mut curve = None;
    if let Some((parameter, sweep)) = swept.zip(sweep) {
        waiter.say(format!("sweeping {parameter}; Ctrl-C prints the points so far"));
        curve = Some((parameter, run.sweep(&sweep, &mut waiter, &mut |_| {})?));
        if waiter.should_stop() {
            waiter.clear();
            terminal::remark("warning", "The sweep was stopped, so its last points may be missing.");
        }
    }
    report.seconds = started.elapsed().as_secs_f64();

    let output = if as_json {
        let mut json = report.to_json(graph);
        if let Some((_, curve)) = &curve {
            json["curve"] = curve.iter().map(|point| point.to_json(graph)).collect();
        }
        format!("{json}\n")
    } else {
        let table = curve.map(|(parameter, curve)| answer::curve(parameter, &curve, graph));
        answer::report(&report, graph, stop) + &table.unwrap_or_default()
    };
    if let Some(target) = target {
        waiter.clear();
        if let Err(error) = target.draw(graph, &input.positions, &description, &question, &report) {
            // A full disk must not cost the answer.
            return terminal::print(&output).and(Err(error));
        }
    }
    Ok(output)
}

/// The flags, over the parameters of a link or a saved file about the same problem.
pub fn question(description: &Description, matches: &ArgMatches, linked: Option<&Question>) -> Question {
    let mut question = Question::new(&description.id);
    for parameter in &description.parameters {
        if let Some(value) = matches.get_one::<String>(&parameter.name) {
            question = question.with(&parameter.name, value);
        }
    }
    let Some(linked) = linked.filter(|linked| !linked.parameters.is_empty()) else { return question };
    if linked.problem != description.id {
        terminal::remark(
            "warning",
            &format!("The parameters that came with the graph are for {}, so they were ignored.", linked.problem),
        );
        return question;
    }
    let is_flagged = |name: &str| question.parameters.contains_key(name);
    let mut kept = linked.parameters.clone();
    kept.retain(|name, _| !is_flagged(name) && !description.rivals(name).any(|rival| is_flagged(&rival.name)));
    let mut merged = question.clone();
    merged.parameters.extend(kept);
    description.drop_leftovers(&mut merged, &is_flagged);
    merged
}
