"""Language models, through litellm, which is not imported until the first request."""

from fitxa.llm.errors import Cause, ModelError
from fitxa.llm.model import Model, Probe
from fitxa.llm.prompts import Message, prompt, prompts_version
from fitxa.llm.spending import Budget, ReplyCache, Usage

__all__ = [
    "Budget",
    "Cause",
    "Message",
    "Model",
    "ModelError",
    "Probe",
    "ReplyCache",
    "Usage",
    "prompt",
    "prompts_version",
]
