"""What a table's answers come to, over all its blocks."""

import numpy as np
from attrs import define, field

from convecta.errors import ConvectaError, InputError
from convecta.tables.answering import Answers
from convecta.tables.geometry_plans import Plans


@define
class Tally:
    rows: int = 0
    failed: int = 0
    out_of_range: int = 0
    warned: int = 0
    found: set[str] = field(factory=set)
    first_error: tuple[int, ConvectaError] | None = None
    """With its row, counted from 1."""
    has_bad_input: bool = False
    _share_a_fault: bool = True

    def add(self, answers: Answers) -> None:
        errors = answers.errors
        if errors and not self.first_error:
            self.first_error = self.rows + min(errors) + 1, errors[min(errors)]
        first = self.first_error and str(self.first_error[1])
        self._share_a_fault &= not answers.has_own_outcome and all(
            str(each) == first for each in errors.values()
        )
        self.has_bad_input |= any(isinstance(error, InputError) for error in errors.values())
        self.found |= answers.found.keys()
        self.rows += answers.size
        self.failed += len(errors)
        self.out_of_range += int(np.count_nonzero(~answers.in_range & ~answers.failed()))
        self.warned += len(answers.warnings)

    def refuse_shared_fault(self, plans: Plans) -> None:
        """Where no row can be asked, all for one reason, the fault is the table's."""
        if self.first_error and self._share_a_fault:
            raise plans.refusal(self.first_error[1])
