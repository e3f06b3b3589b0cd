"""Putting each sender's work into the marking folder, under the name that they keep from run to run."""

import itertools
from pathlib import Path

from ...errors import UncertaintyError
from ...files.disk import digest, write_whole
from ..course_folder import CourseFolder
from ..paper import Paper
from ..pipeline.marker import is_named, typed_id
from ..pipeline.restore import rebuild
from ..records import Record, folder_name
from ..roster import Person, Roster
from .attempts import Chosen, choose
from .notebooks import as_bytes
from .senders import ANONYMOUS, Sender


class Filing:
    def __init__(self, folder: CourseFolder, paper: Paper, roster: Roster | None) -> None:
        self._folder, self._paper, self._roster = folder, paper, roster

    def take(self, senders: list[Sender], trust_times: bool) -> None:
        claimed = {record.student for record in map(self._known, senders) if record}
        unclaimed = {one.received: one for one in self._folder.records.values() if one.student not in claimed}
        for sender in senders:
            chosen, record = choose(sender, self._paper), self._known(sender)
            twin = unclaimed.pop(_digest(chosen), None) if chosen.notebook and not record else None
            if twin and self._is_renamed(twin, sender):
                record, twin.lms_name = twin, sender.name
            self._file(self._linked(record, sender), chosen, trust_times)

    def _is_renamed(self, record: Record, sender: Sender) -> bool:
        """Whether this is no copy, but the same work better labelled, as when a download stops being anonymous."""
        was = self._roster and self._roster.person(record.account, record.lms_name or record.student)
        if was and was != self._person(sender):
            return False
        if sender.account:
            return not record.account or (record.lms_name == ANONYMOUS) != (sender.name == ANONYMOUS)
        return sender.name.endswith(f"_{record.student}")  # part of a Blackboard username was taken for the title

    def take_alone(self, sender: Sender, path: Path) -> None:
        """An instructor who marks one notebook has settled whose it is."""
        chosen, source = choose(sender, self._paper), ""
        typed = typed_id(rebuild(chosen.notebook, self._paper.handout)) if chosen.notebook else ""
        if typed and self._is_nameless(sender, typed):
            sender, source = Sender(typed), str(path.resolve())
        record = self._linked(self._known(sender), sender)
        if source and record.received not in ("", _digest(chosen)) and record.anonymous_file != source:
            raise UncertaintyError(
                f"{self._folder.root} already holds other work under the id that this notebook gives, "
                f"{record.student}. If it should replace that work, rename it {record.student}.ipynb."
            )
        record.anonymous_file = source
        self._file(record, chosen, trust_times=not record.received, is_alone=True)

    def _is_nameless(self, sender: Sender, typed: str) -> bool:
        """Whether the file's name says nothing of whose it is: it is the assignment's, or someone else used it too."""
        if sender.account or self._person(sender) or is_named(sender.name, typed):
            return False
        other = self._folder.record_named(sender.name)
        ids = other.result.typed_ids if other and other.is_alone and other.result else []
        return sender.name.startswith(self._paper.name) or any(
            one != typed and not is_named(sender.name, one) for one in ids
        )

    def _person(self, sender: Sender) -> Person | None:
        return self._roster.person(sender.account, sender.name) if self._roster else None

    def _known(self, sender: Sender) -> Record | None:
        person, records = self._person(sender), self._folder.records.values()
        accounts = {sender.account, person.account if person else ""} - {""}
        names = [*([] if sender.account else [sender.name]), *(person.ids if person else [])]
        by_account = (one for one in records if one.account in accounts)
        by_name = (one for one in map(self._folder.record_named, names) if one and not (sender.account and one.account))
        renamed = (one for one in records if not (one.account or sender.account) and one.lms_name == sender.name)
        found = itertools.chain(by_account, by_name, renamed)
        return next((one for one in found if not (person and self._is_a_groups(one, person))), None)

    def _is_a_groups(self, record: Record, person: Person) -> bool:
        """A group's account may have the same number as a student's."""
        return record.account == person.account != "" and not self._person(Sender(record.lms_name, record.account))

    def _linked(self, record: Record | None, sender: Sender) -> Record:
        if record is None:
            person = self._person(sender)
            whole = f"{sender.name[:60]}_{sender.account.partition(':')[2]}"
            name = folder_name(sender.name if not sender.account else person.label if person else whole)
            while self._folder.record_named(name):
                name += "_"
            record = self._folder.new_record(name)
        if sender.account:
            record.account, record.lms_name = sender.account, sender.name
        return record

    def _file(self, record: Record, chosen: Chosen, trust_times: bool, is_alone: bool = False) -> None:
        attempt = chosen.attempt
        record.place = (attempt and attempt.place) or record.place
        order = [attempt.number, attempt.time or 0] if attempt else []
        time = None if attempt is None else attempt.time if trust_times else attempt.stated_time
        work = _digest(chosen)
        if chosen.notebook is None or attempt is None:
            if not record.received:
                record.note = chosen.note
            elif not record.is_alone or is_alone:
                record.note = f"a later file was passed over, as {chosen.note}"
        elif work == record.received:  # handing the same work in again does not make it late
            record.time = min(filter(None, (record.time, time)), default=None)
            record.note = record.note if chosen.is_blank else chosen.note
            record.is_alone = record.is_alone or is_alone
            record.is_late = attempt.is_late and (record.is_late or not record.order)
            record.order = record.order or order
        elif is_alone or not _is_outdated(work, order, record):
            path = self._folder.notebook("submitted", record.student)
            self._folder.keep_copy(path, record.student)
            write_whole(path, as_bytes(chosen.notebook))
            if not (is_alone and record.received):  # a mended copy is as late as what it mends
                record.time, record.is_late, record.order = time, attempt.is_late, order
            record.replaced += [record.received] if record.received else []
            is_a_loss = chosen.is_blank and record.result and record.result.has_answers
            record.note = "a notebook with no answers has replaced earlier work" if is_a_loss else chosen.note
            record.received, record.is_alone = work, is_alone
        self._folder.save(record)


def _is_outdated(work: str, order: list[float], record: Record) -> bool:
    """An LMS's number for an attempt can be trusted. A file's time counts only for work that we have seen."""
    if record.order and 0 < order[0] < record.order[0]:
        return True
    return work in record.replaced and (record.is_alone or order < record.order)


def _digest(chosen: Chosen) -> str:
    return digest(as_bytes(chosen.notebook)) if chosen.notebook else ""
