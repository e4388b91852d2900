//! The io traits, beside `VecDeque`'s.

use std::collections::VecDeque;
use std::io::{BufRead, ErrorKind, IoSlice, Read, Write};

use fastrand::Rng;
use kt_cadeque::{Cadeque, Error, Policy, Sequence, Spine, cadeque, kt_cadeque};
use support::sizes::sized;
use support::{SmallChunks, SmallChunksDeque};

/// What one call of `operation` gives.
fn read(mut reader: impl BufRead, operation: u8, count: usize) -> (Result<usize, ErrorKind>, Vec<u8>) {
    let mut bytes = Vec::new();
    let result = match operation {
        0 => reader.read_until(b'a', &mut bytes),
        1 => reader.skip_until(b'b'),
        2 => reader.take(count as u64).read_to_end(&mut bytes),
        3 => {
            let mut exactly = vec![0; count];
            reader.read_exact(&mut exactly).map(|()| (bytes = exactly, count).1)
        }
        4 => {
            bytes.extend(reader.fill_buf().unwrap().first());
            reader.consume(bytes.len());
            reader.read(&mut [])
        }
        _ => reader.read_to_end(&mut bytes),
    };
    (result.map_err(|error| error.kind()), bytes)
}

fn pipe<S: Spine<M>, M: Policy>(mut ours: Sequence<u8, S, M>, longest: usize) {
    let (mut model, mut rng) = (VecDeque::new(), Rng::with_seed(1));
    for _ in 0..sized(1500) {
        let bytes: Vec<u8> = (0..rng.usize(..longest) >> rng.u8(..6)).map(|_| rng.u8(b'a'..=b'z')).collect();
        let snapshot = rng.bool().then(|| (ours.clone(), ours.to_vec()));
        match rng.u8(..11) {
            operation @ ..6 => {
                assert_eq!(read(ours.reader(), operation, bytes.len()), read(&mut model, operation, bytes.len()))
            }
            6..9 => assert_eq!(ours.write(&bytes).unwrap(), model.write(&bytes).unwrap()),
            _ => {
                let slices = [IoSlice::new(&bytes), IoSlice::new(&[]), IoSlice::new(b"end")];
                assert_eq!(ours.write_vectored(&slices).unwrap(), model.write_vectored(&slices).unwrap());
            }
        }
        ours.flush().unwrap();
        assert!(ours.iter().eq(&model) && snapshot.is_none_or(|(version, bytes)| version == bytes));
    }
}

#[test]
fn a_pipe_behaves_as_vec_deque() {
    pipe(Cadeque::new(), 6000);
    pipe(SmallChunks::new(), 200);
    let mut reversed = SmallChunksDeque::new();
    reversed.reverse();
    pipe(reversed, 100);
}

#[test]
fn a_full_pool_takes_what_fits_names_the_cause_and_gives_it_all_back() {
    #[kt_cadeque(pool = 16 * 1024)]
    type Bytes = Cadeque<u8>;
    let (mut pipe, bytes) = (Bytes::new(), (0..=255).cycle().take(20_000).collect::<Vec<u8>>());
    let written = pipe.write(&bytes).unwrap();
    let refusal = pipe.write_all(&bytes[written..]).unwrap_err();
    assert_eq!((refusal.kind(), refusal.to_string()), (ErrorKind::OutOfMemory, Error::PoolExhausted.to_string()));
    let (mut read, held) = (vec![0; 3000], pipe.len());
    pipe.reader().read_exact(&mut read).unwrap();
    pipe.reader().read_to_end(&mut read).unwrap();
    assert!(written > 3000 && read == bytes[..held] && pipe.is_empty());
}

#[test]
fn writing_stops_at_the_greatest_length() {
    let mut full = cadeque![0u8; usize::MAX - 2];
    assert_eq!(full.write(b"abc").unwrap(), 2);
    assert_eq!(full.write(b"c").unwrap_err().to_string(), Error::LengthOverflow.to_string());
    assert_eq!(full.skip(usize::MAX - 3), b"\0ab");
}
