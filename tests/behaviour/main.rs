//! How the library behaves, through its public interface.

mod scenarios;
