// An arm that no instance reaches is checked all the same.

indexed::indexed! {
    #[index]
    enum Color { Green, Yellow, Red }

    const allowed: Relation<Color> = [Green, Red];

    enum Light {
        #[when(allowed(C))]
        Shows(u8),
    }

    pub fn read(light: Light) -> u8 {
        match light {
            // twin: Light::Shows::<Yellow>(level) => level,
            Light::Shows::<Yellow>(level) => no_such_function(level),
            Light::Shows::<C>(level) => level,
        }
    }
}

fn main() {}
