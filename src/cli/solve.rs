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
    let mut run = posed?;
    if description.instance == Instance::Program {
        let text = program_text(&description, &question, input.question.as_ref())?;
        if target.is_some() && !algebra::has_plane(text) {
            return Err(Error::Question("--draw draws a program only if it has one x and one y".into()));
        }
    }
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
        let mut json = report.written(graph);
        // A program that is in no file would otherwise be lost to `check`.
        if let Ok(Some(text)) = matches.try_get_one::<String>(algebra::PARAMETER) {
            json.parameters[algebra::PARAMETER] = text.as_str().into();
        }
        json.curve = curve.as_ref().map(|(_, curve)| curve.iter().map(|point| point.written(graph)).collect());
        json.to_line()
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

/// The page falls back on the worked example, and so do its links. A graph's file is rather a slip.
fn program_text<'text>(
    description: &'text Description,
    question: &'text Question,
    linked: Option<&Question>,
) -> Result<&'text str, Error> {
    let usual = || description.parameter(algebra::PARAMETER)?.default.as_ref();
    let is_linked = linked.is_some_and(|linked| linked.problem == description.id);
    let text = question.parameters.get(algebra::PARAMETER).or_else(|| usual().filter(|_| is_linked));
    let refusal = "this is a graph, and holds no program; give a program's file, or example:leader-and-follower";
    text.map(String::as_str).ok_or_else(|| Error::Input(refusal.into()))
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
