//! Writes the model of each specification, with its lemmas.

use std::fs;
use std::process::ExitCode;

use kt_spec::rocq::Model;
use kt_spec::{Bounds, Structure, sources};
use proof::{Outcome, checkout, files, model, workplace};

fn generate() -> Outcome {
    fs::create_dir_all(workplace())?;
    for structure in Structure::ALL {
        let model: Model = model(&sources(structure, &checkout())?)?;
        println!("{structure:?}: {} functions", model.definitions.iter().map(|one| one.names.len()).sum::<usize>());
        files(structure, &model, &Bounds::of_checkout(structure, &checkout())?)
            .into_iter()
            .try_for_each(|(name, text)| fs::write(workplace().join(name), text))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    generate().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
