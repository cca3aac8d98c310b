// The one-file build is the playground, or with "?embed" in its address the compact view, or the
// set of exercises that was packed into it for a course system.
import { showCourse } from '../course/course-page.js';
import { courseInPage } from '../course/package.js';
import { showPlayground } from '../page/start.js';
import { showFrame } from './frame-page.js';

const course = courseInPage();
if (course) showCourse(course);
else if (new URLSearchParams(location.search).has('embed')) showFrame();
else showPlayground();
