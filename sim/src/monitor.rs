//! The rules that a core's ports obey whatever the stream. `proof.sv` states the same ones.

use fpgazip_hdl::{Inputs, Outputs};

use crate::Mismatch;

#[derive(Debug, Default)]
pub(crate) struct Monitor {
    before: Option<(Inputs, Outputs)>,
}

impl Monitor {
    pub fn watch(&mut self, inputs: Inputs, now: Outputs) -> Result<(), Mismatch> {
        let rule = |holds: bool, rule: &str| match holds {
            true => Ok(()),
            false => Err(Mismatch::of("handshake", rule, format_args!("{now:?}"))),
        };
        rule(!(now.done && now.error), "never both done and error")?;
        rule(!(now.done && now.out_valid), "no output with done")?;
        rule(
            !((now.done || now.error) && now.in_ready),
            "no input taken after done or error",
        )?;
        rule(!now.error || now.error_code != 0, "a code with error")?;

        let Some((asked, before)) = self.before.replace((inputs, now)) else {
            return rule(is_idle(now), "no output, done or error at power-up");
        };
        if asked.rst || (asked.restart && (before.done || before.error)) {
            return rule(
                is_idle(now),
                "no output, done or error after a reset or restart",
            );
        }
        let word = |o: Outputs| (o.out_valid, o.out_data, o.out_keep, o.out_last);
        let stalled = before.out_valid && !asked.out_ready;
        rule(
            !stalled || word(now) == word(before),
            "a stalled output holds",
        )?;
        rule(now.done || !before.done, "done is sticky")?;
        let same_error = now.error && now.error_code == before.error_code;
        rule(same_error || !before.error, "error and its code are sticky")
    }
}

fn is_idle(outputs: Outputs) -> bool {
    !(outputs.out_valid || outputs.done || outputs.error)
}
