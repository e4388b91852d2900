// Every variant that the relations allow needs an arm. One that they rule out does not count.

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
            Light::Shows::<Green>(level) => level,
            // twin: Light::Shows::<Red>(_) => 0,
            Light::Shows::<Yellow>(_) => 0,
        }
    }
}

fn main() {}
