"""The questions themselves, one module for each chapter."""

from . import certificates as certificates
from . import combining as combining
from . import conformity as conformity
from . import correlation as correlation
from . import coverage as coverage
from . import distributions as distributions
from . import doubt as doubt
from . import first_budget as first_budget
from . import groups as groups
from . import lines as lines
from . import propagation as propagation
from . import readings as readings
from . import reporting as reporting
from . import scaling as scaling
from . import simulation as simulation
from . import slopes as slopes
from . import sources as sources
from . import standard_uncertainty as standard_uncertainty
from . import start_here as start_here
