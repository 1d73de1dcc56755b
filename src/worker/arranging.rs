//! Laying graphs out and generating them.

use tightknit::generate::{self, Generated};
use tightknit::protocol::arranging::{Reply, Request};
use tightknit::{Error, layout, protocol};

use crate::port::post;

pub fn serve(request: Request) -> Result<(), Error> {
    post(&protocol::Reply::Arranging(match request {
        Request::LayOut(graph, layout) => Reply::LaidOut(layout.apply(&graph)),
        Request::LayOutByPart(graph, parts) => {
            Reply::LaidOut(layout::Arrangement { positions: layout::by_part(graph.compact(), &parts), note: None })
        }
        Request::ListGenerators => Reply::Generators(generate::generators()),
        Request::Generate(recipe) => {
            let Generated { title, graph, question } = generate::generate(&recipe)?;
            Reply::Generated { title, positions: layout::arrange(&graph), graph, question }
        }
    }));
    Ok(())
}
