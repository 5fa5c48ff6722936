"""The rarer kinds of card in the window."""

from harness.card_edits import CCP1, DESCRIPTORS, GSM, add_file, capability_file, pin2_off, universal_pin
from harness.scenes import SceneCase, main


def scene_pins(window):
    window.see("This is the universal PIN")
    window.give("PIN", "4321")
    window.see("60 of 500 used")
    window.resize(900, 880)
    window.page("PINs")
    window.see("The universal PIN stands in")
    window.shot("pins")
    window.point("Use the Card’s Own PIN Again…")
    window.give("PIN", "1234", "Turn On")
    window.miss("The universal PIN stands in")
    window.point("Turn PIN2 On…")
    window.give("PIN2", "5678", "Turn On")
    window.miss("Turn PIN2 On…")
    window.point("Set the Hidden Key…")
    window.fill("New Code Again", "1357")
    window.shot("hidden-key")
    window.give("New Code", "1357", "Set")
    window.see("Change the Hidden Key…")


def scene_capability_and_mailbox(window):
    window.give("PIN", "1234")
    window.see("60 of 500 used")
    window.open_entry("Switchboard")
    window.fill("Capability Record, in Hex", "01a0")
    window.shot("capability")
    window.click("Save")
    window.see("Changed “Switchboard”")
    window.page("Other Numbers")
    window.point("Voicemail", "list item")
    window.toggle("Fax Mailbox")
    window.shot("mailbox")
    window.click("Save")
    window.see("Voicemail · Fax Mailbox")


def scene_areas(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.page("Advanced")
    window.see("Unused")
    window.resize(900, 880)
    window.point("Area 1")
    window.fill("Its Cells, Such as lac:0001, ci:0002", "ci:0009")
    window.shot("areas")
    window.click("Apply")
    window.give("ADM key", "88888888")
    window.see("Changed the settings")


class Cards(SceneCase):
    def test_pins(self):
        card = self.card("usim")
        card.change(universal_pin)
        card.change(pin2_off)
        card.put("USIM/6FC3", 1, "")
        self.play(card, scene_pins)
        self.assertEqual([card.stored()["keys"][ref]["enabled"] for ref in ("01", "81")], [True, True])
        self.assertEqual((card.records("USIM/6FC3"), card.stats["wrong_keys"]), (["1357ffff"], 0))

    def test_capability_and_mailbox(self):
        card = self.card("usim")
        card.change(capability_file)
        self.play(card, scene_capability_and_mailbox)
        self.assertEqual((card.records(CCP1)[0][:6], card.records("USIM/6FC9")), ("01a0ff", ["01010000"]))

    def test_areas(self):
        card = self.card("sim")
        card.change(add_file(DESCRIPTORS, 8, 1, update="0A"))
        self.play(card, scene_areas)
        self.assertEqual((card.records(DESCRIPTORS), card.records(f"{GSM}/5F70/4F31")[1]),
                         (["060009ffffffffff"], "f" * 44))


if __name__ == "__main__":
    main()
