//! The engine behind a message loop. The page runs it twice: to read and lay out, and to solve.

mod arranging;
mod exporting;
mod inspecting;
mod port;
mod probing;
mod reading;
mod sharing;
mod solving;

use std::sync::Arc;

use port::{Letter, post};
use tightknit::formats::File;
use tightknit::protocol::{Reply, Request};
use tightknit::{Graph, catalogue, teaching};

fn main() {
    std::panic::set_hook(Box::new(|panic| post(&Reply::Crashed(panic.to_string()))));
    port::listen(serve());
}

async fn serve() {
    let mut last_graph: Arc<Graph> = Arc::default();
    loop {
        let Letter { request, attachment } = port::receive().await;
        let result = match request {
            Request::Describe => {
                post(&Reply::Catalogue(catalogue::descriptions(), catalogue::aims()));
                Ok(())
            }
            Request::Read { files, options } => reading::read(&files, attachment, &options),
            Request::AddVertexTable { document, file_name } => {
                reading::add_vertex_table(document, File { name: &file_name, bytes: &attachment })
            }
            Request::Arrange(graph) => {
                reading::arrange(Arc::unwrap_or_clone(graph), Vec::new());
                Ok(())
            }
            Request::Warm => {
                solving::warm();
                Ok(())
            }
            Request::Solve { graph, question } => {
                last_graph = graph.unwrap_or(last_graph);
                solving::answer(&last_graph, &question).await;
                continue;
            }
            Request::Probe { graph, question, outcome, probe } => {
                last_graph = graph.unwrap_or(last_graph);
                probing::serve(&last_graph, &question, outcome, probe).await;
                continue;
            }
            Request::Try { graph, question, turn } => {
                last_graph = graph.unwrap_or(last_graph);
                probing::judge(&last_graph, &question, turn).await;
                continue;
            }
            Request::Tell { graph, question, work } => {
                last_graph = graph.unwrap_or(last_graph);
                solving::tell(&last_graph, &question, work)
            }
            Request::Attempt { graph, question, work } => {
                last_graph = graph.unwrap_or(last_graph);
                solving::attempt(&last_graph, &question, work)
            }
            // No answer came just before, so there is nothing to explore.
            Request::Explore { .. } => Ok(()),
            Request::Teach => teaching::library().map(|library| post(&Reply::Library(Box::new(library)))),
            Request::Arranging(request) => arranging::serve(request),
            Request::Exporting(request) => exporting::serve(request),
            Request::Inspecting(request) => inspecting::serve(request),
            Request::Sharing(request) => sharing::serve(request),
        };
        port::conclude(result);
    }
}
