//! Writing pictures, answers and graphs for other programs, and laying out the excerpt of a huge graph.

use std::sync::Arc;

use tightknit::formats::write;
use tightknit::protocol::exporting::{Reply, Request};
use tightknit::{Error, algebra, examples, export, layout, protocol};

use crate::port::post;

pub fn serve(request: Request) -> Result<(), Error> {
    let reply = match request {
        Request::Draw(figure, drawing) => Reply::Text(drawing.write(&figure)),
        Request::Csv(graph, report) => Reply::Text(export::table(&graph, &report.outcome.solution.unwrap_or_default())),
        Request::Json(graph, report) => Reply::Text(report.written(&graph).to_line()),
        Request::Program(text) => Reply::Text(algebra::to_json(&text)?),
        Request::Graph { graph, positions, target } => {
            let mut graph = Arc::unwrap_or_clone(graph);
            let replaced = write::add_positions(&mut graph, &positions);
            let write::Written { bytes, mut losses } = write::write(&graph, &target)?;
            losses.extend(replaced.map(String::from));
            Reply::Graph { bytes, losses }
        }
        Request::Command { graph, question, file_name } => {
            let id = examples::IDS.iter().find(|id| examples::example(id).is_some_and(|found| found.graph == *graph));
            let source = id.map_or_else(|| export::file_argument(&file_name), |id| format!("example:{id}"));
            Reply::Command { line: export::command(&graph, &question, &source)?, reads_file: id.is_none() }
        }
        Request::Arrange(graph) => Reply::Positions(layout::arrange(&graph)),
    };
    post(&protocol::Reply::Exporting(reply));
    Ok(())
}
